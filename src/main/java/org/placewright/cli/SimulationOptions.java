package org.placewright.cli;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.scenario.ScenarioFile;
import org.placewright.simulation.BatchOptions;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Option;

/** The options of every command that simulates a batch. */
final class SimulationOptions {
  private static final int MOST_BOARDS = 10_000_000;
  private static final int MOST_RUNS = 100_000;
  private static final int USUAL_RUNS = 100;
  private static final int BAR_WIDTH = 30;

  @Option(names = "--boards", paramLabel = "N", description = "Boards in the batch. Default: 1.")
  int boards = 1;

  @Option(
      names = "--scenario",
      paramLabel = "NAME_OR_FILE",
      description =
          "Fault rates, reel sizes and handling times: typical, workshop, short-reels or a"
              + " scenario file. Default: no faults and no time between boards; typical for refills.")
  @Nullable String scenario;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How often to simulate the batch. Default: 100 with a scenario, otherwise 1.")
  @Nullable Integer runs;

  /** Whether more is asked for than one faultless board. */
  boolean isBatch() {
    return boards > 1 || scenario != null;
  }

  /** Also refuses counts that make no sense, so call it before any long work. */
  Scenario scenario() {
    if (boards < 1 || boards > MOST_BOARDS) {
      throw new BadInputException("--boards must be from 1 to " + MOST_BOARDS + ".");
    }
    if (runs() < 1 || runs() > MOST_RUNS) {
      throw new BadInputException("--runs must be from 1 to " + MOST_RUNS + ".");
    }
    return scenario == null ? Scenario.FAULTLESS : ScenarioFile.load(scenario);
  }

  /** The batch, with the planning options' seed and threads, and a progress bar. */
  BatchOptions batch(PlanningOptions planning, Progress progress) {
    planning.check();
    long total = (long) boards * runs();
    AtomicLong done = new AtomicLong();
    return BatchOptions.of(boards, runs(), planning.seed)
        .withThreads(planning.threads)
        .withProgress(
            () -> {
              long count = done.incrementAndGet();
              if (count % (1 + total / 1000) == 0) {
                int filled = (int) (BAR_WIDTH * count / total);
                progress.show(
                    "Simulating ["
                        + "#".repeat(filled)
                        + " ".repeat(BAR_WIDTH - filled)
                        + "] "
                        + 100 * count / total
                        + "%");
              }
            });
  }

  private int runs() {
    return Objects.requireNonNullElse(runs, scenario == null ? 1 : USUAL_RUNS);
  }
}
