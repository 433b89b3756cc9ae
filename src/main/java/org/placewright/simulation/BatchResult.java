package org.placewright.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.placewright.execution.Loss;
import org.placewright.execution.Oee;

/**
 * What many runs of one batch came to. Times are seconds; counts and losses are means for one run.
 *
 * @param cycleTime the simulated time of one faultless board
 * @param runTimes each run's batch time, in the order of the runs
 * @param lost by cause; with the faultless time of the work done, it adds up to the mean batch time
 * @param reels in the order of the set-up
 */
public record BatchResult(
    String scenario,
    int boards,
    long seed,
    double cycleTime,
    List<Double> runTimes,
    double placed,
    double skipped,
    double retries,
    Map<Loss, Double> lost,
    List<ReelUse> reels) {
  public BatchResult {
    runTimes = List.copyOf(runTimes);
    lost = Collections.unmodifiableMap(new TreeMap<>(lost));
    reels = List.copyOf(reels);
  }

  public int runs() {
    return runTimes.size();
  }

  public Spread batchTime() {
    return Spread.of(runTimes.stream().mapToDouble(Double::doubleValue).toArray());
  }

  public double partsPerHour() {
    double mean = batchTime().mean();
    return mean == 0 ? 0 : placed * 3600 / mean;
  }

  public Oee oee() {
    return Oee.of(batchTime().mean(), lost);
  }
}
