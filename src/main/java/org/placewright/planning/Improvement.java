package org.placewright.planning;

import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.motion.Motion;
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
import org.placewright.support.Portions;

/** The default strategy: takes the best constructed start and hands it to the search. */
final class Improvement {
  private static final double CONSTRUCTION_SHARE = 0.03;
  private static final double PROBE_SHARE = 0.04;
  private static final double SHARE_BEFORE_LOOSE_PARTS = 0.6;
  private static final double MOTION_SECONDS_A_PART = 2e-4;

  /** Greedy timing understates what riding gains, so resting must win by this factor. */
  private static final double GREEDY_DOUBT = 1.03;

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
    Portions portions = new Portions(lessMotion(options.budget()));
    Sequence start =
        shorter(
            baseline,
            Partitioning.sequence(
                    board,
                    machine,
                    Strategy.WAITING_COST,
                    portions.next(CONSTRUCTION_SHARE),
                    options.seed())
                .sequence());
    double carrierShare = 1;
    if (machine.hasMovingCarriers()) {
      // A slow rack or table is better ordered as if it stood still; two short searches tell which
      // this is.
      Sequence resting = search(start, 0, portions.next(PROBE_SHARE));
      Sequence riding = search(start, 1, portions.next(PROBE_SHARE));
      carrierShare = seconds(riding) <= seconds(resting) * GREEDY_DOUBT ? 1 : 0;
      start = shorter(riding, resting);
    }
    if (!LooseParts.applies(board, machine)) {
      return search(start, carrierShare, portions.rest());
    }
    Sequence searched = search(start, carrierShare, portions.next(SHARE_BEFORE_LOOSE_PARTS));
    return LooseParts.interleave(board, machine, searched, portions.rest(), options.seed())
        .orElse(searched);
  }

  /** Keeps back the time that the motion program will need, but at most half. */
  private Budget lessMotion(Budget budget) {
    if (budget.countsIterations()
        || options.motion() == Motion.GREEDY
        || !machine.hasMovingCarriers()) {
      return budget;
    }
    return budget.share(
        Math.max(
            0.5, 1 - MOTION_SECONDS_A_PART * board.placements().size() / budget.secondsLeft()));
  }

  private Sequence shorter(Sequence one, Sequence other) {
    return seconds(other) < seconds(one) ? other : one;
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
