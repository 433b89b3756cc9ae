package org.placewright;

import org.placewright.simulation.BatchResult;

/** What the runs of {@link Placewright#simulate} came to. */
public final class Batch {
  private final BatchResult result;

  Batch(BatchResult result) {
    this.result = result;
  }

  /** Seconds within which half of the runs were done. */
  public double medianTime() {
    return result.batchTime().median();
  }

  /** Seconds within which nineteen runs in twenty were done: the figure to quote from. */
  public double p95Time() {
    return result.batchTime().p95();
  }

  /** Parts placed over the mean batch time. */
  public double partsPerHour() {
    return result.partsPerHour();
  }

  /** Overall equipment effectiveness: the faultless time as a share of the mean batch time. */
  public double oee() {
    return result.oee().overall();
  }
}
