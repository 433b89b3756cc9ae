package org.placewright.planning;

import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.search.Search;
import org.placewright.planning.start.Partitioning;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.DraftReader;
import org.placewright.planning.trips.DraftWriter;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Task;
import org.placewright.support.Budget;

/** The default strategy: takes the best constructed start and hands it to the search. */
final class Improvement {
  private static final double CONSTRUCTION_SHARE = 0.05;
  private static final double PROBE_SHARE = 0.04;

  private final Board board;
  private final Machine machine;
  private final PlanOptions options;

  private Improvement(Plan baseline, PlanOptions options) {
    board = baseline.board();
    machine = baseline.machine();
    this.options = options;
  }

  static Sequence of(Plan baseline, PlanOptions options) {
    return baseline.board().placements().isEmpty()
        ? baseline.sequence()
        : new Improvement(baseline, options).from(baseline.sequence());
  }

  private Sequence from(Sequence baseline) {
    Budget budget = options.budget();
    Sequence partitioned =
        Partitioning.sequence(
                board,
                machine,
                Strategy.WAITING_COST,
                budget.share(CONSTRUCTION_SHARE),
                options.seed())
            .sequence();
    Sequence start = seconds(partitioned) < seconds(baseline) ? partitioned : baseline;
    if (!machine.hasMovingCarriers()) {
      return search(start, 1, budget);
    }
    // A slow rack or table is better ordered as if it stood still; short searches tell which this
    // is.
    double riding = seconds(search(start, 1, budget.share(PROBE_SHARE)));
    double resting = seconds(search(start, 0, budget.share(PROBE_SHARE)));
    if (Boolean.getBoolean("log")) {
      System.out.println("riding " + riding + " resting " + resting);
    }
    return search(start, riding <= resting * 1.01 ? 1 : 0, budget);
  }

  private Sequence search(Sequence start, double carrierShare, Budget budget) {
    Task task =
        Task.cycle(machine, board, SpareFeeders.added(machine, board, start.setup().feeders()));
    Draft draft =
        DraftReader.read(
            new Job(task, DraftReader.nozzlesIn(start), carrierShare),
            start,
            start.setup().nozzles());
    return DraftWriter.write(
        Search.improve(draft, budget, options.seed(), options.threads(), options.bestSoFar()));
  }

  private double seconds(Sequence sequence) {
    return Scheduler.greedy(machine, board, sequence).cycleTime();
  }
}
