package org.placewright.execution;

import java.util.Arrays;
import java.util.Map;

/**
 * Overall equipment effectiveness, from shares of time. The product of the three is the faultless
 * time of the work done over the time it took.
 *
 * @param availability the share of all time in which the machine was not standing for an operator
 *     or the line
 * @param quality the share of that running time not spent on mispicks and rejected parts
 * @param performance the faultless time over what remains
 */
public record Oee(double availability, double performance, double quality) {
  public static Oee of(double elapsed, Map<Loss, Double> lost) {
    double running = elapsed - sum(lost, Loss.REFILLS, Loss.JAMS, Loss.NO_BOARD, Loss.STOPS);
    double useful = running - sum(lost, Loss.MISPICKS, Loss.REJECTS);
    double faultless = useful - sum(lost, Loss.TRANSFER, Loss.FIDUCIALS, Loss.PACE);
    return new Oee(share(running, elapsed), share(faultless, useful), share(useful, running));
  }

  public double overall() {
    return availability * performance * quality;
  }

  private static double sum(Map<Loss, Double> lost, Loss... causes) {
    return Arrays.stream(causes).mapToDouble(cause -> lost.getOrDefault(cause, 0.0)).sum();
  }

  private static double share(double part, double whole) {
    return whole <= 0 ? 1 : Math.max(0, Math.min(1, part / whole));
  }
}
