package org.placewright.cli;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.placewright.motion.Motion;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Strategy;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;
import picocli.CommandLine.Option;

/** The options of every command that plans. */
final class PlanningOptions {
  private static final double LONGEST_SECONDS = 1e6;
  private static final int MOST_THREADS = 256;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Wall time for planning. The default grows with the board, from 1 to 30 s.")
  @Nullable Double timeLimit;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Search for this many steps instead of for a time. With the same --seed and --threads,"
              + " the result is the same on every run.")
  @Nullable Long iterations;

  @Option(names = "--seed", paramLabel = "N", description = "Seed for random choices. Default: 1.")
  long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      converter = Strategies.class,
      completionCandidates = Strategies.class,
      description =
          "search (the default) improves until the limit; full-load, partial-load and waiting-cost"
              + " are plain tour partitioning; openpnp is the baseline.")
  Strategy strategy = Strategy.SEARCH;

  @Option(
      names = "--motion",
      paramLabel = "NAME",
      converter = Motions.class,
      completionCandidates = Motions.class,
      description = "How moving banks and tables meet the head: optimal (the default) or greedy.")
  Motion motion = Motion.OPTIMAL;

  /** The options for a job of this size. The time limit counts from this call. */
  PlanOptions start(int placements) {
    return start(placements, () -> false, seconds -> {});
  }

  /** As {@link #start(int)}, with an {@link Interrupt} and a {@link Progress} line. */
  PlanOptions start(int placements, BooleanSupplier cancelled, DoubleConsumer bestSoFar) {
    check();
    double seconds = timeLimit == null ? PlanOptions.defaultSeconds(placements) : timeLimit;
    Budget budget =
        iterations == null
            ? Budget.ofSeconds(seconds, System::nanoTime, cancelled)
            : Budget.ofIterations(iterations, cancelled);
    return new PlanOptions(strategy, motion, budget, seed, threads, bestSoFar);
  }

  /** Refuses values that make no sense; {@code start} does so too. */
  void check() {
    if (timeLimit != null && !(timeLimit >= 0 && timeLimit <= LONGEST_SECONDS)) {
      throw new BadInputException("--time-limit must be from 0 to 1000000 seconds.");
    }
    if (iterations != null && iterations < 0) {
      throw new BadInputException("--iterations must be 0 or more.");
    }
    if (iterations != null && timeLimit != null) {
      throw new BadInputException(
          "--time-limit and --iterations both say when to stop. Give one of them.");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ".");
    }
  }

  static final class Strategies extends Choices<Strategy> {
    Strategies() {
      super(Strategy.class);
    }
  }

  static final class Motions extends Choices<Motion> {
    Motions() {
      super(Motion.class);
    }
  }
}
