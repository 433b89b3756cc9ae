package org.placewright.planning;

import java.util.List;
import java.util.Optional;
import org.placewright.motion.Plan;
import org.placewright.planning.start.PartitionBounds;

/**
 * A validated plan and what to judge it by.
 *
 * @param baselineTime the cycle time of the OpenPnP order on the same machine
 * @param lowerBound certified: no valid plan of this board on this machine is shorter
 * @param partitionBounds present for the tour-partitioning strategies
 * @param notes sentences for the user, such as which solver timed the motion
 */
public record PlanResult(
    Plan plan,
    double baselineTime,
    double lowerBound,
    Optional<PartitionBounds> partitionBounds,
    List<String> notes) {
  public PlanResult {
    notes = List.copyOf(notes);
  }

  /** The share of the baseline's time that the plan saves. */
  public double saving() {
    return baselineTime == 0 ? 0 : 1 - plan.cycleTime() / baselineTime;
  }

  /** The greatest share of the plan's time that any other plan could save. */
  public double gap() {
    return plan.cycleTime() == 0 ? 0 : 1 - lowerBound / plan.cycleTime();
  }
}
