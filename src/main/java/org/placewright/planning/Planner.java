package org.placewright.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.motion.Motion;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.motion.TimeBreakdown;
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
    // The search has use for only one core at first.
    CompletableFuture<Plan> baselining =
        CompletableFuture.supplyAsync(
            () -> Scheduler.greedy(machine, board, Baseline.sequence(board, machine)));
    CompletableFuture<Double> bounding =
        CompletableFuture.supplyAsync(() -> LowerBound.of(board, machine, options.budget()));
    Optional<PartitionBounds> bounds = Optional.empty();
    Sequence sequence;
    if (options.strategy() == Strategy.SEARCH) {
      sequence = Improvement.of(board, machine, options, () -> resultOf(baselining).sequence());
    } else if (options.strategy() == Strategy.OPENPNP) {
      sequence = resultOf(baselining).sequence();
    } else {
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
    Plan baseline = resultOf(baselining);
    if (options.strategy() == Strategy.SEARCH && baseline.cycleTime() < plan.cycleTime()) {
      plan = baseline;
    }
    PlanValidator.check(plan);
    savingCaveat(plan, baseline).ifPresent(notes::add);
    return new PlanResult(plan, baseline.cycleTime(), resultOf(bounding), bounds, notes);
  }

  /**
   * A careful OpenPnP user avoids many of the baseline's changes by hand, so a saving that rests on
   * them says so.
   */
  private static Optional<String> savingCaveat(Plan plan, Plan baseline) {
    double saved = baseline.cycleTime() - plan.cycleTime();
    double atChanger =
        TimeBreakdown.of(baseline).nozzleChanges() - TimeBreakdown.of(plan).nozzleChanges();
    if (saved <= 0 || atChanger < saved / 3) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The baseline spends %.1f s more on nozzle changes, as it refits the head for each nozzle in"
                + " turn. Against a head fitted with care, the saving is smaller.",
            atChanger));
  }

  private static <T> T resultOf(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }
}
