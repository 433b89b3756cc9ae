package org.placewright.planning;

import java.util.function.DoubleConsumer;
import org.placewright.motion.Motion;
import org.placewright.support.Budget;

/**
 * How to plan. Feeders that must stay where they are belong to the machine.
 *
 * @param bestSoFar told each better cycle time now and then, from any thread
 */
public record PlanOptions(
    Strategy strategy,
    Motion motion,
    Budget budget,
    long seed,
    int threads,
    DoubleConsumer bestSoFar) {
  /** The default search, on all cores. */
  public static PlanOptions search(Budget budget, long seed) {
    return new PlanOptions(
        Strategy.SEARCH,
        Motion.OPTIMAL,
        budget,
        seed,
        Runtime.getRuntime().availableProcessors(),
        seconds -> {});
  }

  /** The time limit when the user gives none: about three seconds for a usual board. */
  public static double defaultSeconds(int placements) {
    return Math.min(30, 1 + Math.sqrt(placements) / 8);
  }

  public PlanOptions withStrategy(Strategy other) {
    return new PlanOptions(other, motion, budget, seed, threads, bestSoFar);
  }

  public PlanOptions withBudget(Budget other) {
    return new PlanOptions(strategy, motion, other, seed, threads, bestSoFar);
  }

  public PlanOptions withThreads(int count) {
    return new PlanOptions(strategy, motion, budget, seed, count, bestSoFar);
  }
}
