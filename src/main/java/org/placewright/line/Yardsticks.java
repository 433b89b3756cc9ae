package org.placewright.line;

import java.util.List;
import java.util.Optional;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.PlanResult;
import org.placewright.planning.bound.LowerBound;
import org.placewright.planning.start.Baseline;
import org.placewright.support.Budget;

/** Gives a plan that did not come straight from the planner its baseline and lower bound. */
public final class Yardsticks {
  private Yardsticks() {}

  /** Validates the plan too. */
  public static PlanResult of(Plan plan, Budget budget) {
    PlanValidator.check(plan);
    Sequence baseline = Baseline.sequence(plan.board(), plan.machine());
    return new PlanResult(
        plan,
        Scheduler.greedy(plan.machine(), plan.board(), baseline).cycleTime(),
        LowerBound.of(plan.board(), plan.machine(), budget),
        Optional.empty(),
        List.of());
  }
}
