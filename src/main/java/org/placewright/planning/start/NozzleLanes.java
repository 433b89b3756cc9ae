package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.planning.start.tasks.Reach;
import org.placewright.planning.start.tasks.Task;

/**
 * Shares the spindles among the nozzles. Each spindle is a lane as long as the cycle has trips: a
 * nozzle with much work fills lanes of its own, and the remainders share the rest, at the price of
 * changes. The number of trips is chosen to make trips and changes together cheapest.
 */
final class NozzleLanes {

  /** A spindle places this many parts with this nozzle before it changes to its next share. */
  record Share(String nozzle, int parts) {}

  private final Machine machine;
  private final List<String> permanent;
  private final Map<String, Integer> uses = new TreeMap<>();
  private final int[] changing;

  private NozzleLanes(Machine machine, List<Task> tasks, List<String> permanent) {
    this.machine = machine;
    this.permanent = permanent;
    changing = Reach.changing(machine).stream().toArray();
    tasks.forEach(task -> uses.merge(task.nozzle(), 1, Integer::sum));
  }

  /** The shares of each spindle, in order. */
  static List<List<Share>> of(Machine machine, List<Task> tasks, List<String> permanent) {
    List<List<Share>> lanes = new ArrayList<>();
    for (String nozzle : permanent) {
      lanes.add(nozzle.isEmpty() ? List.of() : List.of(new Share(nozzle, tasks.size())));
    }
    NozzleLanes planner = new NozzleLanes(machine, tasks, permanent);
    if (planner.changing.length > 0) {
      List<List<Share>> best = planner.cheapest(tasks);
      for (int lane = 0; lane < best.size(); lane++) {
        lanes.set(planner.changing[lane] - 1, best.get(lane));
      }
    }
    return lanes;
  }

  private List<List<Share>> cheapest(List<Task> tasks) {
    Point picks = Point.mean(tasks.stream().map(task -> task.source().at()).toList());
    Point sites = Point.mean(tasks.stream().map(Task::site).toList());
    double perTrip =
        tasks.stream()
            .mapToDouble(task -> 2 * machine.gantryTime(task.source().at(), sites, 1))
            .average()
            .orElse(0);
    Station changer = machine.changer().orElseThrow();
    double perChange = changer.time() + machine.gantryTime(changer.at(), picks, 1);
    List<List<Share>> best = List.of();
    double bestCost = Double.POSITIVE_INFINITY;
    for (int trips = tasks.size(); trips > 0 && fits(trips); trips -= 1 + trips / 100) {
      List<List<Share>> lanes = pack(trips);
      int changes = lanes.stream().mapToInt(List::size).filter(shares -> shares > 1).sum();
      double cost = trips * perTrip + changes * perChange;
      if (cost <= bestCost) {
        best = lanes;
        bestCost = cost;
      }
    }
    return best;
  }

  private boolean fits(int trips) {
    long total = 0;
    for (String nozzle : uses.keySet()) {
      int loose = machine.nozzlesAvailable(nozzle) - Collections.frequency(permanent, nozzle);
      if (left(nozzle, trips) > (long) loose * trips) {
        return false;
      }
      total += left(nozzle, trips);
    }
    return total <= (long) changing.length * trips;
  }

  /** The placements that the spindles with permanent nozzles leave to the others. */
  private int left(String nozzle, int trips) {
    return Math.max(
        0, uses.getOrDefault(nozzle, 0) - Collections.frequency(permanent, nozzle) * trips);
  }

  private List<List<Share>> pack(int trips) {
    List<Share> shares = new ArrayList<>();
    for (String nozzle : uses.keySet()) {
      for (int left = left(nozzle, trips); left > 0; left -= trips) {
        shares.add(new Share(nozzle, Math.min(left, trips)));
      }
    }
    shares.sort(Comparator.comparingInt(share -> -share.parts()));
    List<List<Share>> lanes = new ArrayList<>();
    for (Share share : shares) {
      if (lanes.size() < changing.length) {
        lanes.add(new ArrayList<>(List.of(share)));
      } else {
        squeezeIn(share, lanes, trips);
      }
    }
    // Spindles with the same nozzle follow one another, and so do their placements.
    lanes.sort(Comparator.comparing(lane -> lane.get(0).nozzle()));
    return lanes;
  }

  private static void squeezeIn(Share share, List<List<Share>> lanes, int trips) {
    ToIntFunction<List<Share>> room = lane -> trips - lane.stream().mapToInt(Share::parts).sum();
    int left = share.parts();
    while (left > 0) {
      List<Share> emptiest = Collections.max(lanes, Comparator.comparingInt(room));
      int parts = Math.min(left, room.applyAsInt(emptiest));
      emptiest.add(new Share(share.nozzle(), parts));
      left -= parts;
    }
  }
}
