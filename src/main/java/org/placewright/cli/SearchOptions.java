package org.placewright.cli;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;
import picocli.CommandLine.Option;

/** The options of every command that searches: for how long, and how repeatably. */
class SearchOptions {
  private static final double LONGEST_SECONDS = 1e6;
  private static final int MOST_THREADS = 256;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Wall time for the search. Default: 1 to 30, by the job's size; 3 for route.")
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

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work on. Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  /** The time counts from this call. */
  Budget budget(double usualSeconds, BooleanSupplier cancelled) {
    check();
    return iterations == null
        ? Budget.ofSeconds(
            timeLimit == null ? usualSeconds : timeLimit, System::nanoTime, cancelled)
        : Budget.ofIterations(iterations, cancelled);
  }

  /** Refuses values that make no sense; {@link #budget} does so too. */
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
}
