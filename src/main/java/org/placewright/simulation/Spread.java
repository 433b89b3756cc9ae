package org.placewright.simulation;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * How a figure varies between runs.
 *
 * @param meanLow with {@code meanHigh}, Student's 95% confidence interval of the mean; both equal
 *     the mean after a single run
 */
public record Spread(
    double median, double p5, double p95, double mean, double meanLow, double meanHigh) {
  public static Spread of(double... values) {
    DescriptiveStatistics sample = new DescriptiveStatistics(values);
    sample.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
    double mean = sample.getMean();
    double margin =
        values.length < 2
            ? 0
            : new TDistribution(null, values.length - 1).inverseCumulativeProbability(0.975)
                * sample.getStandardDeviation()
                / Math.sqrt(values.length);
    return new Spread(
        sample.getPercentile(50),
        sample.getPercentile(5),
        sample.getPercentile(95),
        mean,
        mean - margin,
        mean + margin);
  }
}
