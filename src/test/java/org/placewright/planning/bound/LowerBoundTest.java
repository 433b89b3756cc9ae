package org.placewright.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class LowerBoundTest {
  private static final Budget UNHURRIED = Budget.ofIterations(1);

  @ParameterizedTest
  @CsvSource({"1, false, 60", "2, false, 80", "3, false, 6", "1, true, 20", "2, true, 6"})
  void neverExceedsBruteForce(int placements, boolean moving, int jobs) {
    double shares = 0;
    int solved = 0;
    for (int seed = 0; seed < jobs; seed++) {
      RandomJobs.Job job = TinyJobs.of(seed, placements, moving);
      double shortest = BruteForce.shortestCycle(job);
      if (Double.isFinite(shortest)) {
        assertThat(bound(job)).as("seed " + seed).isLessThanOrEqualTo(shortest);
        shares += bound(job) / shortest;
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(jobs * 3 / 4);
    assertThat(shares / solved).isGreaterThan(0.7);
  }

  @ParameterizedTest
  @EnumSource(RandomJobs.Kind.class)
  void neverExceedsASearchedPlan(RandomJobs.Kind kind) {
    for (int seed = 0; seed < 6; seed++) {
      int parts = 12 + 25 * seed;
      RandomJobs.Job job =
          seed % 2 == 0
              ? RandomJobs.plain(seed, kind, parts)
              : RandomJobs.extended(seed, kind, parts);
      PlanOptions options = PlanOptions.search(Budget.ofIterations(40_000), seed).withThreads(1);
      double cycle = Planner.plan(job.board(), job.machine(), options).plan().cycleTime();

      assertThat(bound(job)).as("seed " + seed).isBetween(0.3 * cycle, cycle);
    }
  }

  @Test
  void neverExceedsAReworkPlanOrOneWithAcceleratingCarriers() {
    for (int seed = 0; seed < 50; seed++) {
      RandomJobs.Job steady = RandomJobs.withRework(RandomJobs.extended(seed, 4), seed % 4);
      RandomJobs.Job job =
          new RandomJobs.Job(steady.board(), RandomJobs.withAcceleration(steady.machine()));

      assertThat(bound(job)).isPositive().isLessThanOrEqualTo(job.plan(seed).cycleTime());
    }
  }

  @Test
  void isExactWhenEveryTripIsStraightOutAndBack() {
    Body arm = new Body(Axis.ofSpeed(100), Axis.ofSpeed(100));
    Head head =
        new Head(Head.Kind.INLINE, List.of(Point.ZERO), 0, false, 0.25, 0.5, Optional.empty(), 0);
    Machine machine =
        Machine.builder("one", new Gantry(arm, Point.ZERO, 0), head)
            .banks(List.of(new Bank("bank", Point.ZERO, 10, 1, 8, 0, Body.FIXED)))
            .build();
    Part part = Part.plain("a", "P", "small", 8);
    List<Placement> sites =
        List.of(
            new Placement("R1", part, new Point(0, 100), 0),
            new Placement("R2", part, new Point(300, 50), 0));

    // Twice 1 s and twice 3 s of travel, and 0.75 s of dwell for each part.
    assertThat(LowerBound.of(Board.of("b", sites), machine, UNHURRIED))
        .isCloseTo(9.5, within(1e-4));
  }

  @Test
  void oneSpindleMustChangeOnceForEachNozzle() {
    Board board = RandomJobs.board(1, 60, 30);
    Machine machine = RandomJobs.machine(RandomJobs.Kind.SEQUENTIAL);

    assertThat(new NozzleDemand(board, machine).fewestChanges(60)).hasValue(3);
  }

  @Test
  void aRareNozzleCostsEitherASpindleOrTwoChanges() {
    List<Placement> sites = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      Part part = Part.plain(i == 0 ? "chip" : "10k", "P", i == 0 ? "large" : "small", 8);
      sites.add(new Placement("R" + i, part, Point.ZERO, 0));
    }
    NozzleDemand demand =
        new NozzleDemand(Board.of("b", sites), RandomJobs.machine(RandomJobs.Kind.REVOLVER));

    assertThat(demand.fewestChanges(11)).hasValue(0);
    assertThat(demand.fewestChanges(10)).hasValue(2);
    assertThat(demand.fewestChanges(9)).isEmpty();
  }

  @Test
  void aCancelledBudgetOnlyLoosensIt() {
    RandomJobs.Job job = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 50);

    assertThat(LowerBound.of(job.board(), job.machine(), Budget.ofIterations(1, () -> true)))
        .isBetween(0.8 * bound(job), bound(job));
  }

  @Test
  void anEmptyBoardTakesNoTime() {
    assertThat(bound(RandomJobs.plain(1, 0))).isZero();
  }

  private static double bound(RandomJobs.Job job) {
    return LowerBound.of(job.board(), job.machine(), UNHURRIED);
  }
}
