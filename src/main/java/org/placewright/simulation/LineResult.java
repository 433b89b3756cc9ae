package org.placewright.simulation;

import java.util.List;
import org.placewright.execution.Loss;

/**
 * What many runs of one batch on a line came to. Times are seconds, and means for one run.
 *
 * @param runTimes when each run's last board left the last machine
 * @param operatorLoad the share of the crew's time spent walking and serving
 * @param refillWait the mean time from a feeder's call until it works again
 */
public record LineResult(
    List<Double> runTimes, List<MachineResult> machines, double operatorLoad, double refillWait) {

  /**
   * One machine's share. Its batch ends when it has finished its own last board.
   *
   * @param starved time empty with no board to take
   * @param blocked time holding a finished board
   */
  public record MachineResult(BatchResult batch, double starved, double blocked) {}

  public LineResult {
    runTimes = List.copyOf(runTimes);
    machines = List.copyOf(machines);
  }

  public Spread batchTime() {
    return Spread.of(runTimes.stream().mapToDouble(Double::doubleValue).toArray());
  }

  public double boardsPerHour() {
    double mean = batchTime().mean();
    return mean == 0 ? 0 : machines.get(0).batch().boards() * 3600.0 / mean;
  }

  /** The time that all machines together stood waiting for an operator. */
  public double lostToFeeders() {
    return machines.stream()
        .map(machine -> machine.batch().lost())
        .mapToDouble(
            lost -> lost.getOrDefault(Loss.REFILLS, 0.0) + lost.getOrDefault(Loss.JAMS, 0.0))
        .sum();
  }
}
