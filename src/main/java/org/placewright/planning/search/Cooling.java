package org.placewright.planning.search;

import org.placewright.planning.trips.Tune;

/**
 * A temperature, in seconds, that falls geometrically. Both ends are shares of what a typical bad
 * move costs, so one schedule suits fast and slow machines alike.
 */
record Cooling(double hot, double cold) {
  /** The more moves each placement can expect, the hotter the start. */
  static Cooling forSearch(double typicalLoss, double effort) {
    return new Cooling(
        typicalLoss
            * Tune.get(
                "hot", Math.max(0.05, Math.min(0.4, 0.15 * StrictMath.pow(effort / 2000, 0.25)))),
        typicalLoss * Tune.get("cold", 0.02));
  }

  static Cooling forPolish(double typicalLoss, double effort) {
    return new Cooling(
        typicalLoss * Math.max(0.01, Math.min(0.2, 0.03 * Math.sqrt(effort / 100))),
        typicalLoss * 0.01);
  }

  double at(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
