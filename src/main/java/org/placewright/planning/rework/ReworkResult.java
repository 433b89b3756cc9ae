package org.placewright.planning.rework;

import java.util.List;
import org.placewright.motion.Plan;

/**
 * A validated rework plan and what to judge it by.
 *
 * @param regionalTime the cycle time of regional partitioning alone
 * @param lowerBound certified: no valid plan of this work on this machine is shorter
 */
public record ReworkResult(
    Plan plan, double regionalTime, double lowerBound, Travel travel, List<String> notes) {
  /**
   * Seconds of travel in the backhaul model, where feeders and bin are one point and any spindle
   * takes any part at any time.
   */
  public record Travel(double regional, double improved, double lowerBound) {}

  public ReworkResult {
    notes = List.copyOf(notes);
  }
}
