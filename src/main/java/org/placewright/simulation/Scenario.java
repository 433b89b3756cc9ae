package org.placewright.simulation;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.placewright.board.PartId;
import org.placewright.execution.JobOptions;
import org.placewright.motion.Plan;

/**
 * The conditions on the shop floor. Times are seconds.
 *
 * @param fiducialTime for all of a board's fiducials together
 * @param dwellVariation the standard deviation of every step's dwell, as a share of it
 * @param retries as in {@link JobOptions}
 * @param parts how each part behaves
 */
public record Scenario(
    String name,
    double transferTime,
    double fiducialTime,
    double dwellVariation,
    int retries,
    Operator operator,
    Function<PartId, PartTraits> parts) {

  /** No faults, endless reels, and no time between boards. */
  public static final Scenario FAULTLESS =
      new Scenario(
          "faultless",
          0,
          0,
          0,
          JobOptions.DEFAULT.retries(),
          new Operator(true, 0, 0, 0),
          part -> PartTraits.FAULTLESS);

  /**
   * Who tends the feeders, one at a time.
   *
   * @param present if not, parts that no feeder can give are skipped
   * @param jamTime for a feeder that has jammed or was given up
   * @param variation the standard deviation of either time, as a share of it
   */
  public record Operator(boolean present, double refillTime, double jamTime, double variation) {}

  public PartTraits traits(PartId part) {
    return parts.apply(part);
  }

  public Scenario withParts(Function<PartId, PartTraits> traits) {
    return new Scenario(
        name, transferTime, fiducialTime, dwellVariation, retries, operator, traits);
  }

  public Scenario withOperator(Operator other) {
    return new Scenario(name, transferTime, fiducialTime, dwellVariation, retries, other, parts);
  }

  /** Options for one board with this scenario's retries and reels; the same on every call. */
  public JobOptions jobOptions(Plan plan) {
    return JobOptions.DEFAULT
        .withRetries(retries)
        .withStock(new Hazards(plan, this).stock(plan.setup().feeders(), new SplittableRandom(1)));
  }

  /** A normal draw around a mean, cut off evenly on both sides so that the mean stays. */
  static double vary(double mean, double variation, RandomGenerator random) {
    if (variation == 0) {
      return mean;
    }
    return mean * (1 + Math.max(-1, Math.min(1, variation * random.nextGaussian())));
  }
}
