package org.placewright.planning.start;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.planning.start.tasks.Reach;
import org.placewright.planning.start.tasks.Stop;
import org.placewright.planning.start.tasks.Visit;

/** The multi-cost edges along a generalized tour: what each run of visits costs as one trip. */
final class TripCosts {
  private final Machine machine;
  private final List<Visit> tour;
  private final boolean waiting;
  private final boolean mayWrap;

  /** By position: the direct cost of the edge into it, and the same between inspections. */
  private final double[] direct;

  private final double[] inspecting;
  private final BitSet changes = new BitSet();
  private final Map<String, Integer> scarce = new HashMap<>();
  private final BitSet changing;

  /**
   * Prepares the costs.
   *
   * @param waiting whether moving banks are taken to move, and are waited for
   * @param mayWrap false when order rules tie the tour's beginning to the start of the cycle
   */
  TripCosts(
      Machine machine, List<Visit> tour, List<String> permanent, boolean waiting, boolean mayWrap) {
    this.machine = machine;
    this.tour = tour;
    this.waiting = waiting;
    this.mayWrap = mayWrap;
    changing = Reach.changing(machine);
    direct = new double[tour.size()];
    inspecting = new double[tour.size()];
    String[] worn = new String[permanent.size() + 1];
    tour.forEach(visit -> worn[visit.spindle()] = visit.task().nozzle());
    for (int i = 0; i < tour.size(); i++) {
      Visit visit = tour.get(i);
      direct[i] = at(i - 1).atSite(machine).timeTo(visit.atSite(machine), machine);
      inspecting[i] = afterLoading(at(i - 1)).timeTo(afterLoading(visit), machine);
      changes.set(i, !visit.task().nozzle().equals(worn[visit.spindle()]));
      worn[visit.spindle()] = visit.task().nozzle();
    }
    for (String nozzle : machine.nozzleStock().keySet()) {
      scarce.put(
          nozzle, machine.nozzlesAvailable(nozzle) - Collections.frequency(permanent, nozzle));
    }
  }

  /** The seconds for trips of 1, 2, ... visits from this position. */
  double[] from(int first) {
    double[] costs = new double[longestTrip(first)];
    Loading loading = loading(first);
    double placing = 0;
    double inspection = 0;
    double changeTime = 0;
    for (int h = 0; h < costs.length; h++) {
      int i = (first + h) % tour.size();
      loading.add(tour.get(i));
      placing += machine.head().placeTime() + (h == 0 ? 0 : direct[i]);
      if (changes.get(i)) {
        changeTime +=
            machine.changer().orElseThrow().time() + (changeTime == 0 ? detour(first) : 0);
      }
      double toBoard = 0;
      if (machine.camera().isPresent()) {
        inspection += machine.camera().get().time() + (h == 0 ? 0 : inspecting[i]);
        toBoard = afterLoading(tour.get(i)).timeTo(tour.get(first).atSite(machine), machine);
      }
      double away = inspection + toBoard + placing;
      double wait = waiting ? loading.repositioning(magazine(i + 1)) : 0;
      costs[h] = changeTime + loading.seconds() + Math.max(away, wait);
    }
    return costs;
  }

  /** An empty loading for the trip that begins at this position. */
  Loading loading(int first) {
    return new Loading(
        machine, at(first - 1).atSite(machine), afterLoading(at(first)), magazine(first));
  }

  private int longestTrip(int first) {
    BitSet used = new BitSet();
    Map<String, Integer> spare = new HashMap<>(scarce);
    int most = mayWrap ? tour.size() : tour.size() - first;
    for (int h = 0; h < most; h++) {
      Visit visit = at(first + h);
      boolean takesSpare = !scarce.isEmpty() && changing.get(visit.spindle());
      if (used.get(visit.spindle())
          || (takesSpare && spare.merge(visit.task().nozzle(), -1, Integer::sum) < 0)) {
        return h;
      }
      used.set(visit.spindle());
    }
    return most;
  }

  private double detour(int first) {
    Point from = at(first - 1).gantryAtSite(machine);
    Point via = machine.changer().orElseThrow().at();
    Point to = at(first).gantryAtPick(machine);
    return machine.gantryTime(from, via, 1)
        + machine.gantryTime(via, to, 1)
        - machine.gantryTime(from, to, 1);
  }

  private Magazine magazine(int first) {
    return waiting ? Magazine.between(machine, at(first - 1), at(first)) : Magazine.atRest(machine);
  }

  private Stop afterLoading(Visit visit) {
    Point next = machine.camera().map(Station::at).orElse(visit.task().site());
    return new Stop(machine.gantryFor(visit.spindle(), next), visit.spindle());
  }

  private Visit at(int position) {
    return tour.get(Math.floorMod(position, tour.size()));
  }
}
