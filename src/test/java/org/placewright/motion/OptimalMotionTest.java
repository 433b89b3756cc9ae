package org.placewright.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.board.Point;
import org.placewright.machine.Gantry;
import org.placewright.machine.Metric;
import org.placewright.motion.lp.DenseSimplex;
import org.placewright.motion.lp.Glop;
import org.placewright.motion.lp.Solver;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class OptimalMotionTest {
  private static final List<RandomJobs.Kind> MOVING =
      List.of(RandomJobs.Kind.MAGAZINE, RandomJobs.Kind.SEQUENTIAL);

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"TCHEBYCHEV, 11.2, 10.75", "MANHATTAN, 12.5, 11.5"})
  void workedExample(Metric metric, double greedy, double optimal) {
    ThesisJobs.Ordered example = ThesisJobs.workedExample(metric);

    assertThat(example.timed(Motion.GREEDY).cycleTime()).isCloseTo(greedy, within(1e-7));
    assertThat(example.timed(Motion.OPTIMAL).cycleTime()).isCloseTo(optimal, within(1e-7));
    PlanValidator.check(example.timed(Motion.OPTIMAL));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void greedyIsOptimalUnderManhattanAtEqualSpeeds(int capacity) {
    Random random = new Random(capacity);
    for (int i = 0; i < 10; i++) {
      assertThat(ThesisJobs.random(random, Metric.MANHATTAN, 40, 10, 1, capacity).greedyExcess())
          .isCloseTo(0, within(1e-6));
    }
    assertThat(ThesisJobs.random(random, Metric.MANHATTAN, 40, 10, 2, capacity).greedyExcess())
        .isGreaterThan(0.1);
  }

  @Test
  void glopAndCommonsMathFindTheSameOptimum() {
    for (int seed = 0; seed < 24; seed++) {
      RandomJobs.Job job = withoutDelay(RandomJobs.extended(seed, MOVING.get(seed % 2), 8));

      assertThat(cycleTime(job, new MotionOptimiser(new DenseSimplex(), 1000)))
          .as("seed " + seed)
          .isCloseTo(cycleTime(job, new MotionOptimiser(glop(), 1000)), within(1e-5));
    }
  }

  @Test
  void theProgramIsValidAndNeverWorseThanGreedy() {
    int improved = 0;
    for (int seed = 0; seed < 90; seed++) {
      RandomJobs.Job steady = RandomJobs.extended(seed, MOVING.get(seed % 2), 25);
      RandomJobs.Job job = seed % 3 == 0 ? accelerating(steady) : steady;
      job = seed % 5 == 0 ? RandomJobs.withRework(job, 3) : job;
      Plan plan = optimal(job, Budget.ofIterations(5));

      PlanValidator.check(plan);
      assertThat(plan.cycleTime()).isLessThanOrEqualTo(job.plan(1).cycleTime());
      improved += plan.cycleTime() < job.plan(1).cycleTime() - 1e-3 ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(80);
    assertThat(notes).noneMatch(note -> note.contains("no optimum"));
  }

  @Test
  void noNudgeOfTheOffsetsBeatsTheProgram() {
    Random random = new Random(1);
    for (int seed = 0; seed < 12; seed++) {
      RandomJobs.Job job = withoutDelay(RandomJobs.extended(seed, MOVING.get(seed % 2), 6));
      Plan plan = optimal(job, Budget.ofIterations(1));
      Timeline.Chooser nudged =
          (soFar, stop, meeting) -> {
            Point nudge = new Point(random.nextGaussian(), random.nextGaussian());
            Point offset = plan.steps().get(stop - 1).offset();
            return meeting.reachable(random.nextInt(4) == 0 ? offset.plus(nudge) : offset);
          };
      List<Stop> stops = stops(job);
      for (int i = 0; i < 200; i++) {
        assertThat(new Timeline(job.machine(), stops, nudged).cycleTime())
            .isGreaterThan(plan.cycleTime() - 1e-5);
      }
    }
  }

  @Test
  void aCancelledBudgetStillGivesTheOptimumAtConstantSpeeds() {
    RandomJobs.Job job = RandomJobs.plain(3, RandomJobs.Kind.SEQUENTIAL, 30);

    assertThat(optimal(job, Budget.ofIterations(0, () -> true)).cycleTime())
        .isEqualTo(optimal(job, Budget.ofSeconds(100)).cycleTime())
        .isLessThan(job.plan(1).cycleTime());
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("is optimal"));
  }

  @Test
  void withAccelerationRepeatingGainsAndIsCalledALocalOptimum() {
    RandomJobs.Job job = accelerating(RandomJobs.plain(3, RandomJobs.Kind.SEQUENTIAL, 30));

    double once = optimal(job, Budget.ofIterations(0)).cycleTime();
    double repeated = optimal(job, Budget.ofIterations(100)).cycleTime();

    assertThat(once).isStrictlyBetween(repeated, job.plan(1).cycleTime());
    assertThat(notes.get(0)).contains("stopped before");
    assertThat(notes.get(1)).contains("is a local optimum");
  }

  @Test
  void withoutNativeCodeRollingWindowsComeCloseAndSaySo() {
    RandomJobs.Job job = RandomJobs.plain(5, RandomJobs.Kind.SEQUENTIAL, 60);

    double windowed = cycleTime(job, MotionOptimiser.withoutNativeCode());

    assertThat(notes).singleElement().asString().contains("commons-math3", "rolling windows");
    double optimum = optimal(job, Budget.ofIterations(1)).cycleTime();
    assertThat(windowed).isBetween(optimum - 1e-6, optimum * 1.01);
  }

  @Test
  void aVeryLongCycleLosesNextToNothingToItsWindows() {
    RandomJobs.Job job = RandomJobs.plain(5, RandomJobs.Kind.SEQUENTIAL, 1300);

    assertThat(optimal(job, Budget.ofIterations(1)).cycleTime())
        .isCloseTo(cycleTime(job, new MotionOptimiser(glop(), 10_000)), withinPercentage(0.002));
    assertThat(notes.get(0)).contains("overlapping windows");
  }

  @Test
  void aSolverThatFailsLeavesTheGreedySchedule() {
    RandomJobs.Job job = RandomJobs.plain(5, RandomJobs.Kind.MAGAZINE, 20);

    assertThat(cycleTime(job, new MotionOptimiser(program -> Optional.empty(), 1000)))
        .isEqualTo(job.plan(1).cycleTime());
    assertThat(notes).singleElement().asString().contains("timed greedily");
  }

  @Test
  void whenOnlyTheGantryMovesThereIsNothingToSolve() {
    RandomJobs.Job job = RandomJobs.extended(5, RandomJobs.Kind.INLINE, 20);

    assertThat(optimal(job, Budget.ofIterations(1))).isEqualTo(job.plan(1));
    assertThat(notes).isEmpty();
  }

  private Plan optimal(RandomJobs.Job job, Budget budget) {
    return Scheduler.schedule(
        job.machine(), job.board(), job.sequence(1), Motion.OPTIMAL, budget, notes::add);
  }

  private double cycleTime(RandomJobs.Job job, MotionOptimiser optimiser) {
    return optimiser
        .optimise(job.machine(), stops(job), Budget.ofIterations(1), notes::add)
        .cycleTime();
  }

  private static List<Stop> stops(RandomJobs.Job job) {
    return Scheduler.stops(job.machine(), job.board(), job.sequence(1));
  }

  private static Solver glop() {
    return Glop.load().orElseThrow();
  }

  private static RandomJobs.Job withoutDelay(RandomJobs.Job job) {
    Gantry gantry = job.machine().gantry();
    Gantry prompt = new Gantry(gantry.body(), gantry.home(), 0);
    return new RandomJobs.Job(job.board(), job.machine().toBuilder().gantry(prompt).build());
  }

  private static RandomJobs.Job accelerating(RandomJobs.Job job) {
    return new RandomJobs.Job(job.board(), RandomJobs.withAcceleration(job.machine()));
  }
}
