package org.placewright.planning.search;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.planning.trips.Draft;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/**
 * Time and allocation of the search's inner moves, half way through an annealing run of 500 parts.
 */
@State(org.openjdk.jmh.annotations.Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class MovesBenchmark {
  private static final int BATCH = 1000;

  @Param({"REVOLVER", "INLINE"})
  public RandomJobs.Kind machine;

  /** A pattern for the names of the moves to make. */
  @Param({".*", "SWAP_ON_THE_WAY", "REORDER", "EXCHANGE_FEEDERS"})
  public String moves;

  private Annealer annealer;
  private double temperature;

  @org.openjdk.jmh.annotations.Setup
  public void warmDraft() {
    RandomJobs.Job job = RandomJobs.plain(1, machine, 500);
    Draft draft =
        AnnealerTest.read(
            job,
            Planner.plan(
                    job.board(), job.machine(), PlanOptions.search(Budget.ofIterations(300_000), 1))
                .plan()
                .sequence());
    annealer =
        new Annealer(
            draft,
            new Vicinity(draft.job),
            Move.deck(draft.job, move -> move.name().matches(moves)),
            new Dice(1));
    temperature = annealer.typicalLoss() / 20;
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void move() {
    annealer.hold(temperature, BATCH);
  }

  public static void main(String[] arguments) throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(MovesBenchmark.class.getName())
                .addProfiler(GCProfiler.class)
                .build())
        .run();
  }
}
