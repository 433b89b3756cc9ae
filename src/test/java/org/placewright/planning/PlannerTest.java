package org.placewright.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Step;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class PlannerTest {
  static PlanResult search(Board board, Machine machine, long iterations, int threads) {
    return Planner.plan(
        board,
        machine,
        PlanOptions.search(Budget.ofIterations(iterations), 1).withThreads(threads));
  }

  @ParameterizedTest
  @EnumSource(RandomJobs.Kind.class)
  void randomJobsGiveValidPlansBetweenBoundAndBaseline(RandomJobs.Kind kind) {
    for (int seed = 0; seed < 16; seed++) {
      int parts = 1 + seed * seed / 2;
      RandomJobs.Job job =
          seed % 4 == 0
              ? RandomJobs.plain(seed, kind, parts)
              : RandomJobs.extended(seed, kind, parts);
      PlanResult result = search(job.board(), job.machine(), 12_000, 1 + seed % 2);
      PlanValidator.check(result.plan());
      assertThat(result.plan().cycleTime())
          .as("seed %d", seed)
          .isBetween(result.lowerBound() - 1e-6, result.baselineTime());
    }
  }

  @ParameterizedTest
  @EnumSource(RandomJobs.Kind.class)
  void searchBeatsEveryConstruction(RandomJobs.Kind kind) {
    RandomJobs.Job job = RandomJobs.plain(3, kind, 80);
    double searched = search(job.board(), job.machine(), 100_000, 1).plan().cycleTime();
    for (Strategy strategy :
        List.of(
            Strategy.FULL_LOAD, Strategy.PARTIAL_LOAD, Strategy.WAITING_COST, Strategy.OPENPNP)) {
      PlanResult built =
          Planner.plan(
              job.board(),
              job.machine(),
              PlanOptions.search(Budget.ofIterations(1000), 1).withStrategy(strategy));
      assertThat(searched).isLessThan(built.plan().cycleTime());
      assertThat(built.partitionBounds().isPresent()).isEqualTo(strategy != Strategy.OPENPNP);
    }
  }

  @Test
  void seedAndIterationsFixThePlanOnSeveralThreads() {
    RandomJobs.Job job = RandomJobs.plain(5, RandomJobs.Kind.INLINE, 300);
    assertThat(search(job.board(), job.machine(), 60_000, 3).plan())
        .isEqualTo(search(job.board(), job.machine(), 60_000, 3).plan());
  }

  @Test
  void threadsThatShareABoardKeepItsOrderRules() {
    Board loose = RandomJobs.board(8, 240, 20);
    List<Precedence> rules =
        IntStream.range(0, 100)
            .mapToObj(
                index ->
                    new Precedence(
                        loose.placements().get(index).ref(),
                        loose.placements().get(index + 100).ref()))
            .toList();
    Board ruled = new Board("ruled", Side.TOP, loose.placements(), List.of(), rules, List.of());
    PlanResult result = search(ruled, RandomJobs.machine(RandomJobs.Kind.INLINE), 100_000, 3);
    List<String> placed =
        result.plan().steps().stream()
            .map(Step::action)
            .filter(action -> action.kind() == Action.Kind.PLACE)
            .map(Action::ref)
            .toList();
    assertThat(rules)
        .allMatch(rule -> placed.indexOf(rule.before()) < placed.indexOf(rule.after()));
    assertThat(result.saving()).isPositive();
  }

  @Test
  void cancelledSearchGivesItsBestPlanSoFar() {
    RandomJobs.Job job = RandomJobs.plain(2, RandomJobs.Kind.REVOLVER, 120);
    AtomicInteger looks = new AtomicInteger();
    Budget endless = Budget.ofIterations(Long.MAX_VALUE / 4, () -> looks.incrementAndGet() > 2000);
    PlanResult result =
        Planner.plan(job.board(), job.machine(), PlanOptions.search(endless, 1).withThreads(1));
    assertThat(result.plan().cycleTime())
        .isLessThan(search(job.board(), job.machine(), 0, 1).plan().cycleTime());
  }

  @Test
  void savingThatRestsOnNozzleChangesSaysSo() {
    Machine revolver = RandomJobs.machine(RandomJobs.Kind.REVOLVER);
    Function<String, Board> board =
        other ->
            Board.of(
                "pair",
                IntStream.range(0, 24)
                    .mapToObj(
                        index -> {
                          String nozzle = index < 16 ? "small" : other;
                          return new Placement(
                              "P" + index,
                              Part.plain("V" + index / 8, "0603", nozzle, 8),
                              new Point(3 * index, 0),
                              0);
                        })
                    .toList());
    assertThat(search(board.apply("large"), revolver, 20_000, 1).notes())
        .singleElement()
        .asString()
        .contains("nozzle changes");
    assertThat(search(board.apply("small"), revolver, 20_000, 1).notes()).isEmpty();
  }

  @Test
  void emptyBoardOnlyParks() {
    Plan plan =
        search(Board.of("bare", List.of()), RandomJobs.machine(RandomJobs.Kind.DESKTOP), 1000, 2)
            .plan();
    assertThat(plan.sequence().actions()).containsExactly(Action.PARK);
  }
}
