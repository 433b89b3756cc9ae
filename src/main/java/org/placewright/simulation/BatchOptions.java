package org.placewright.simulation;

import java.util.Optional;
import java.util.function.IntFunction;
import org.placewright.execution.event.JobListener;
import org.placewright.support.BadInputException;

/**
 * How much to simulate. The result depends on the seed and not on the threads.
 *
 * @param firstRunListeners gives each machine, counted from 0, its listener for the first run
 * @param boardDone called from any thread, for each board that leaves the line in any run
 */
public record BatchOptions(
    int boards,
    int runs,
    long seed,
    int threads,
    Optional<IntFunction<JobListener>> firstRunListeners,
    Runnable boardDone) {
  public BatchOptions {
    if (boards < 1 || runs < 1 || threads < 1) {
      throw new BadInputException(
          "The numbers of boards, runs and threads must each be at least 1.");
    }
  }

  /** On all cores, with nobody listening. */
  public static BatchOptions of(int boards, int runs, long seed) {
    return new BatchOptions(
        boards, runs, seed, Runtime.getRuntime().availableProcessors(), Optional.empty(), () -> {});
  }

  public BatchOptions withThreads(int count) {
    return new BatchOptions(boards, runs, seed, count, firstRunListeners, boardDone);
  }

  public BatchOptions withFirstRunListeners(IntFunction<JobListener> listeners) {
    return new BatchOptions(boards, runs, seed, threads, Optional.of(listeners), boardDone);
  }

  public BatchOptions withProgress(Runnable eachBoard) {
    return new BatchOptions(boards, runs, seed, threads, firstRunListeners, eachBoard);
  }
}
