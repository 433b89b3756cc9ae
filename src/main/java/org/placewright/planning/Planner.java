package org.placewright.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.motion.Motion;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.bound.LowerBound;
import org.placewright.planning.start.Baseline;
import org.placewright.planning.start.PartitionBounds;
import org.placewright.planning.start.Partitioning;

/** Plans one board on one machine. */
public final class Planner {

  private Planner() {}

  /**
   * Returns a validated plan.
   *
   * @throws BadInputException if the board cannot run on the machine
   */
  public static PlanResult plan(Board board, Machine machine, PlanOptions options) {
    if (options.motion() == Motion.OPTIMAL) {
      Scheduler.prepare(machine);
    }
    Plan baseline = Scheduler.greedy(machine, board, Baseline.sequence(board, machine));
    CompletableFuture<Double> lowerBound =
        CompletableFuture.supplyAsync(() -> LowerBound.of(board, machine, options.budget()));
    Optional<PartitionBounds> bounds = Optional.empty();
    Sequence sequence = baseline.sequence();
    if (options.strategy() == Strategy.SEARCH) {
      sequence = Improvement.of(baseline, options);
    } else if (options.strategy() != Strategy.OPENPNP) {
      Partitioning.Result cut =
          Partitioning.sequence(
              board, machine, options.strategy(), options.budget(), options.seed());
      bounds = Optional.of(cut.bounds());
      sequence = cut.sequence();
    }
    List<String> notes = new ArrayList<>();
    Plan plan =
        Scheduler.schedule(
            machine, board, sequence, options.motion(), options.budget(), notes::add);
    if (options.strategy() == Strategy.SEARCH && baseline.cycleTime() < plan.cycleTime()) {
      plan = baseline;
    }
    PlanValidator.check(plan);
    return new PlanResult(plan, baseline.cycleTime(), lowerBound.join(), bounds, notes);
  }
}
