package org.placewright.planning.bound;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Region;
import org.placewright.machine.Station;
import org.placewright.support.Budget;

/**
 * A cycle time that no valid plan of a board on a machine can beat, whatever its set-up, order and
 * motion. The proof is in docs/lower-bound.md.
 */
public final class LowerBound {
  /** Some plans meet the bound exactly, and rounding must not lift it above them. */
  private static final double MARGIN = 1 - 1e-6;

  private final Machine machine;
  private final int parts;
  private final Tolls tolls;
  private final PickRuns picks;
  private final PlaceRuns places;
  private final NozzleDemand nozzles;
  private final double spindleSwap;

  private LowerBound(
      Board board, Machine machine, LeastTimes times, List<Region> sources, Budget budget) {
    this.machine = machine;
    parts = board.placements().size();
    tolls = new Tolls(board, machine, times, sources);
    picks = new PickRuns(board, machine, times);
    places = new PlaceRuns(board, machine, times, tolls.sites(), !budget.isCancelled());
    nozzles = new NozzleDemand(board, machine);
    spindleSwap = times.spindleSwap(Body.FIXED);
  }

  /**
   * The bound in seconds. For a board that the machine cannot build, it means nothing.
   *
   * @param budget once cancelled, the one slow term is left out; its time limit is not consulted,
   *     so the same job always gets the same bound
   */
  public static double of(Board board, Machine machine, Budget budget) {
    LeastTimes times = new LeastTimes(machine);
    List<Region> sources = sources(board, machine, times);
    double placing =
        board.placements().isEmpty() || sources.isEmpty()
            ? 0
            : new LowerBound(board, machine, times, sources, budget).overAllRunCounts();
    double binTime = machine.discard().map(Station::time).orElse(0.0);
    double removing = board.removals().size() * (machine.head().pickTime() + binTime);
    // A carrier may travel while the head is lifting or discarding.
    double bound =
        machine.hasMovingCarriers()
            ? Math.max(placing, removing + board.placements().size() * machine.head().placeTime())
            : placing + removing;
    return MARGIN * bound;
  }

  static List<Region> sources(Board board, Machine machine, LeastTimes times) {
    List<Region> sources = new ArrayList<>();
    machine.banks().forEach(bank -> sources.add(times.region(bank)));
    Set<PartId> used = new HashSet<>();
    board.placements().forEach(site -> used.add(site.part().id()));
    for (Feeder feeder : machine.feeders()) {
      if (used.contains(feeder.part())) {
        machine
            .tray(feeder.bank())
            .ifPresent(tray -> sources.add(times.region(tray.pockets(), Body.FIXED)));
      }
    }
    return sources;
  }

  /** Few runs need more nozzle changes; each kind of work may take more runs than the fewest. */
  private double overAllRunCounts() {
    double picking = Double.POSITIVE_INFINITY;
    double inspecting = Double.POSITIVE_INFINITY;
    double placing = Double.POSITIVE_INFINITY;
    double best = Double.POSITIVE_INFINITY;
    for (int runs = parts; runs > 0; runs--) {
      OptionalInt changes = nozzles.fewestChanges(runs);
      if (changes.isEmpty()) {
        break;
      }
      picking = Math.min(picking, picks.least(runs) + 2 * runs * tolls.feeders());
      inspecting = Math.min(inspecting, inspecting(runs));
      placing = Math.min(placing, places.least(runs));
      best = Math.min(best, picking + inspecting + placing + changing(changes.getAsInt()));
    }
    double dwell = parts * machine.head().placeTime();
    return Double.isFinite(best) ? dwell + Math.max(0, best + tolls.home()) : dwell;
  }

  private double inspecting(int runs) {
    return machine.camera().isEmpty()
        ? 0
        : atStation(machine.camera().get(), tolls.camera(), parts, runs);
  }

  private double changing(int changes) {
    if (changes == 0) {
      return 0;
    }
    Station changer = machine.changer().orElseThrow();
    int spindles = machine.head().spindles();
    int fewestVisits = Math.max(2, (changes + spindles - 1) / spindles);
    return Math.min(
        atStation(changer, tolls.changer(), changes, fewestVisits),
        atStation(changer, tolls.changer(), changes, changes));
  }

  private double atStation(Station station, double toll, int steps, int runs) {
    return steps * station.time() + 2 * runs * toll + (steps - runs) * spindleSwap;
  }
}
