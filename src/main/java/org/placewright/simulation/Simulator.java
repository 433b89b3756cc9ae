package org.placewright.simulation;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.placewright.execution.Job;
import org.placewright.execution.JobOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.event.JobListener;
import org.placewright.execution.event.State;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

/** Runs batches of boards through one machine or a line, many times over and in parallel. */
public final class Simulator {
  private Simulator() {}

  /** The time of one faultless board, worked out from the plan's actions and not from its times. */
  public static double cycleTime(Plan plan) {
    SimulatedRig rig = new SimulatedRig(plan, Scenario.FAULTLESS, 0);
    JobRunner runner = new JobRunner(plan, rig, JobOptions.DEFAULT.withAttended(false));
    runner.start();
    while (runner.state().isActive()) {
      runner.step();
    }
    if (runner.state() != State.COMPLETE || runner.freshStatus().skipped() > 0) {
      throw new BadInputException("The plan cannot be run as it stands. Plan the board again.");
    }
    return rig.now();
  }

  public static BatchResult run(Plan plan, Scenario scenario, BatchOptions options) {
    return run(Line.of(List.of(plan), List.of()), scenario, options).machines().get(0).batch();
  }

  public static LineResult run(Line line, Scenario scenario, BatchOptions options) {
    List<Floor.Prepared> machines =
        line.plans().stream()
            .map(
                plan ->
                    new Floor.Prepared(
                        Job.forStatistics(plan, cycleTime(plan)), new Hazards(plan, scenario)))
            .toList();
    Totals totals =
        new Totals(line, machines.stream().map(Floor.Prepared::job).toList(), scenario, options);
    SplittableRandom seeds = new SplittableRandom(options.seed());
    int threads = Math.min(options.threads(), options.runs());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      // Runs are added up in their own order, and only a few are ever in memory.
      Queue<Future<RunResult>> running = new ArrayDeque<>();
      for (int run = 0; run < options.runs(); run++) {
        SplittableRandom random = seeds.split();
        Optional<IntFunction<JobListener>> listeners =
            run == 0 ? options.firstRunListeners() : Optional.empty();
        running.add(
            pool.submit(() -> new Floor(line, machines, scenario, options, random).run(listeners)));
        if (running.size() > 4 * threads) {
          totals.add(await(running.remove()));
        }
      }
      running.forEach(run -> totals.add(await(run)));
    } finally {
      pool.shutdownNow();
    }
    return totals.result();
  }

  private static RunResult await(Future<RunResult> run) {
    try {
      return run.get();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The simulation was interrupted.", interruption);
    } catch (ExecutionException failure) {
      throw new IllegalStateException(
          Objects.requireNonNullElse(failure.getCause(), failure).getMessage(), failure);
    }
  }
}
