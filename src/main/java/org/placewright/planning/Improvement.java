package org.placewright.planning;

import java.util.function.Supplier;
import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.motion.Motion;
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

/** The default strategy: tour partitioning, then the search. */
final class Improvement {
  private static final double CONSTRUCTION_SHARE = 0.03;

  /**
   * Should construction eat up the time, the search still gets this share of it: its first moves
   * gain the most.
   */
  private static final double LEAST_SHARE = 0.35;

  private static final double MOST_OVERTIME = 0.5;
  private static final double PROBE_SHARE = 0.04;
  private static final double MOVES_A_PART_TO_PARTITION = 7000;
  private static final double MOVES_A_PART_TO_PROBE = 10_000;
  private static final double SHARE_BEFORE_LOOSE_PARTS = 0.6;
  private static final double MOTION_SECONDS_A_PART = 2e-4;

  /** Greedy timing understates what riding gains, so resting must win by this factor. */
  private static final double GREEDY_DOUBT = 1.03;

  private final Board board;
  private final Machine machine;
  private final PlanOptions options;

  private Improvement(Board board, Machine machine, PlanOptions options) {
    this.board = board;
    this.machine = machine;
    this.options = options;
  }

  /** The baseline stands in for the start when the limit leaves no time to build two. */
  static Sequence of(
      Board board, Machine machine, PlanOptions options, Supplier<Sequence> baseline) {
    return new Improvement(board, machine, options).run(baseline);
  }

  private Sequence run(Supplier<Sequence> baseline) {
    double leastSeconds = Math.min(MOST_OVERTIME, options.budget().secondsLeft() * LEAST_SHARE);
    Portions portions = new Portions(lessMotion(options.budget()));
    boolean hurried = !options.budget().countsIterations() && !affords(MOVES_A_PART_TO_PARTITION);
    Sequence start =
        hurried
            ? baseline.get()
            : Partitioning.sequence(
                    board,
                    machine,
                    Strategy.WAITING_COST,
                    portions.next(CONSTRUCTION_SHARE),
                    options.seed())
                .sequence();
    if (board.placements().isEmpty()) {
      return start;
    }
    double carrierShare = 1;
    if (machine.hasMovingCarriers() && affords(MOVES_A_PART_TO_PROBE)) {
      // A slow rack or table is better ordered as if it stood still; two short searches tell which
      // this is.
      Sequence resting = search(draft(start, 0), portions.next(PROBE_SHARE));
      Sequence riding = search(draft(start, 1), portions.next(PROBE_SHARE));
      carrierShare = seconds(riding) <= seconds(resting) * GREEDY_DOUBT ? 1 : 0;
      start = shorter(riding, resting);
    }
    Draft draft = draft(start, carrierShare);
    boolean loose = LooseParts.applies(board, machine);
    Sequence searched =
        search(draft, portions.next(loose ? SHARE_BEFORE_LOOSE_PARTS : 1).atLeast(leastSeconds));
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

  private boolean affords(double movesAPart) {
    return options.budget().expectedIterations(Search.MOVES_A_SECOND)
        > movesAPart * board.placements().size();
  }

  private Sequence shorter(Sequence one, Sequence other) {
    return seconds(other) < seconds(one) ? other : one;
  }

  private Draft draft(Sequence start, double carrierShare) {
    Task task =
        Task.cycle(machine, board, SpareFeeders.added(machine, board, start.setup().feeders()));
    return DraftReader.read(
        new Job(task, DraftReader.nozzlesIn(start), carrierShare), start, start.setup().nozzles());
  }

  private Sequence search(Draft draft, Budget budget) {
    return DraftWriter.write(
        Search.improve(draft, budget, options.seed(), options.threads(), options.bestSoFar()));
  }

  private double seconds(Sequence sequence) {
    return Scheduler.greedy(machine, board, sequence).cycleTime();
  }
}
