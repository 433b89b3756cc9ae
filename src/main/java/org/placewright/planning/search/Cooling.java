package org.placewright.planning.search;

import org.placewright.planning.trips.Job;

/**
 * A temperature, in seconds, that falls geometrically. Both ends are shares of what a typical bad
 * move costs, so one schedule suits fast and slow machines alike.
 */
record Cooling(double hot, double cold) {
  /** The last moves only go downhill, to shed what the last warmth let in. */
  private static final double FROZEN_FROM = 0.97;

  /**
   * The more moves each placement can expect, the hotter the start. An inline head's costs come in
   * larger lumps.
   */
  static Cooling forSearch(Job job, double typicalLoss, double effort) {
    double hot = (job.revolver ? 0.15 : 0.3) * StrictMath.pow(effort / 2000, 0.25);
    return new Cooling(
        typicalLoss * Math.max(0.05, Math.min(job.revolver ? 0.3 : 0.45, hot)),
        typicalLoss * (job.revolver ? 0.016 : 0.02));
  }

  static Cooling forPolish(double typicalLoss, double effort) {
    return new Cooling(
        typicalLoss * Math.max(0.01, Math.min(0.2, 0.03 * Math.sqrt(effort / 100))),
        typicalLoss * 0.01);
  }

  double at(double progress) {
    return progress >= FROZEN_FROM ? 0 : hot * StrictMath.pow(cold / hot, progress / FROZEN_FROM);
  }
}
