package org.placewright.motion;

import static org.placewright.motion.InvalidPlanException.require;

import java.util.List;
import org.placewright.support.Spelling;

/**
 * Checks a plan against every rule of the machine model. It shares no code with the scheduler
 * beyond the machine's own description, so that a fault in one shows up in the other.
 */
public final class PlanValidator {
  private PlanValidator() {}

  /** Returns normally, or throws an {@link InvalidPlanException} naming the first broken rule. */
  public static void check(Plan plan) {
    SetupCheck setup = new SetupCheck(plan);
    HandlingCheck handling = new HandlingCheck(plan, setup);
    TimingCheck timing = new TimingCheck(plan.machine());
    List<Step> steps = plan.steps();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      try {
        require(
            step.action().kind() != Action.Kind.PARK || i == steps.size() - 1,
            "only the last step may be park");
        double speed = handling.speedShare();
        timing.check(step, handling.check(step.action()), speed);
      } catch (InvalidPlanException broken) {
        String kind = Spelling.of(step.action().kind());
        throw new InvalidPlanException(
            "step " + (i + 1) + " (" + kind + "): " + broken.getMessage());
      }
    }
    handling.checkFinished();
    require(
        !steps.isEmpty() && steps.get(steps.size() - 1).action().kind() == Action.Kind.PARK,
        "the last step must be park");
  }

  /** Whether {@link #check} passes: for a trial that may break a rule and is then dropped. */
  public static boolean accepts(Plan plan) {
    try {
      check(plan);
      return true;
    } catch (InvalidPlanException broken) {
      return false;
    }
  }
}
