package org.placewright.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.placewright.board.Point;
import org.placewright.execution.FeederStatus;
import org.placewright.execution.JobOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.Stock;
import org.placewright.execution.event.Event;
import org.placewright.motion.Motion;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Step;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class TimingTest {
  static Stream<Arguments> jobs() {
    return Arrays.stream(RandomJobs.Kind.values())
        .flatMap(kind -> IntStream.range(0, 12).mapToObj(seed -> Arguments.of(kind, seed)));
  }

  private static RandomJobs.Job job(RandomJobs.Kind kind, int seed) {
    RandomJobs.Job job =
        seed < 2 ? RandomJobs.plain(seed, kind, 60) : RandomJobs.extended(seed, kind, 60);
    if (seed % 2 == 1) {
      job = new RandomJobs.Job(job.board(), RandomJobs.withAcceleration(job.machine()));
    }
    return seed % 3 == 2 ? RandomJobs.withRework(job, 8) : job;
  }

  private static void assertSimulatedAsPlanned(Plan plan) {
    List<Event.StepDone> done = new ArrayList<>();
    JobRunner runner =
        new JobRunner(plan, new SimulatedRig(plan, Scenario.FAULTLESS, 1), JobOptions.DEFAULT);
    runner.addListener(
        event -> {
          if (event instanceof Event.StepDone step) {
            done.add(step);
          }
        });
    runner.run();

    assertThat(done).hasSameSizeAs(plan.steps());
    for (int i = 0; i < done.size(); i++) {
      assertThat(done.get(i).start())
          .as("start of step %d", i)
          .isCloseTo(plan.steps().get(i).start(), within(1e-6));
      assertThat(done.get(i).time())
          .as("end of step %d", i)
          .isCloseTo(plan.steps().get(i).end(), within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void everyStepOfAGreedyPlanIsOnTimeToAMicrosecond(RandomJobs.Kind kind, int seed) {
    assertSimulatedAsPlanned(job(kind, seed).plan(seed));
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void soIsEveryStepOfAnOptimalPlan(RandomJobs.Kind kind, int seed) {
    RandomJobs.Job job = job(kind, seed);
    assertSimulatedAsPlanned(
        Scheduler.schedule(
            job.machine(),
            job.board(),
            job.sequence(seed),
            Motion.OPTIMAL,
            Budget.ofIterations(2),
            note -> {}));
  }

  @ParameterizedTest
  @EnumSource
  void doctoredTimesAndPositionsChangeNothing(RandomJobs.Kind kind) {
    Plan plan = RandomJobs.plain(1, kind, 40).plan(1);
    for (double factor : new double[] {0, 0.5, 3}) {
      List<Step> doctored =
          plan.steps().stream()
              .map(
                  step ->
                      new Step(
                          step.action(),
                          step.start() * factor,
                          step.end() * factor,
                          Point.ZERO,
                          step.offset()))
              .toList();
      BatchResult batch =
          Simulator.run(
              new Plan(plan.machine(), plan.board(), plan.setup(), doctored),
              Scenario.FAULTLESS,
              BatchOptions.of(4, 1, 1));

      assertThat(batch.cycleTime()).isCloseTo(plan.cycleTime(), within(1e-6));
      assertThat(batch.batchTime().mean()).isCloseTo(4 * plan.cycleTime(), within(1e-6));
      assertThat(batch.oee().overall()).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void eventsHappenInTheOrderOfTheirTimes() {
    SplittableRandom random = new SplittableRandom(5);
    double[] ends = random.doubles(100, 1, 50).toArray();
    EventQueue queue = new EventQueue(ends.length);
    IntStream.range(0, ends.length).forEach(resource -> queue.occupy(resource, ends[resource]));

    double latest = 0;
    for (int resource = 0; resource < ends.length; resource++) {
      queue.await(resource);
      latest = Math.max(latest, ends[resource]);
      assertThat(queue.now()).isEqualTo(latest);
    }
  }

  @Test
  void theForecastOfAFaultlessBatchIsRightFromItsFirstBoardOn() {
    Plan plan = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 100).plan(1);
    Scenario scenario =
        new Scenario(
            "transfer", 4, 1, 0, 2, Scenario.FAULTLESS.operator(), Scenario.FAULTLESS.parts());
    JobRunner runner =
        new JobRunner(
            plan,
            new SimulatedRig(plan, scenario, 1),
            JobOptions.DEFAULT.withBoards(10).withStock(feeder -> new Stock(1000, 1000)));
    List<JobStatus> afterBoards = new ArrayList<>();
    runner.addListener(
        event -> {
          if (event instanceof Event.BoardDone) {
            afterBoards.add(runner.status());
          }
        });

    double total = runner.run().elapsed();

    double perBoard = plan.cycleTime() + 5;
    assertThat(total).isCloseTo(10 * perBoard, within(1e-6));
    assertThat(afterBoards)
        .hasSize(10)
        .allSatisfy(
            status ->
                assertThat(status.elapsed() + status.secondsLeft()).isCloseTo(total, within(1e-6)));
    FeederStatus feeder = afterBoards.get(0).feeders().get(0);
    assertThat(feeder.secondsToEmpty().orElseThrow())
        .isCloseTo((1000.0 / feeder.perBoard() - 1) * perBoard, within(1e-6));
    assertThat(afterBoards.get(0).partsPerHour()).isCloseTo(100 * 3600 / perBoard, within(1e-6));
  }
}
