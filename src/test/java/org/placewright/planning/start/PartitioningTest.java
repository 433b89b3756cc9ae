package org.placewright.planning.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Sequence;
import org.placewright.planning.Strategy;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class PartitioningTest {
  private static final List<Strategy> FORMS =
      List.of(Strategy.FULL_LOAD, Strategy.PARTIAL_LOAD, Strategy.WAITING_COST);

  @Test
  void plansOfRandomJobsAreValidAndWithinTheirBounds() {
    for (int seed = 0; seed < 75; seed++) {
      checkAllForms(seed % 3 == 0 ? RandomJobs.plain(seed, seed) : RandomJobs.extended(seed, seed));
    }
  }

  @Test
  void plansAreValidWhenReachNozzlesAndRulesConflict() {
    List<RandomJobs.Job> jobs =
        IntStream.range(0, 150).mapToObj(AwkwardJobs::of).filter(AwkwardJobs::isPossible).toList();
    assertThat(jobs).hasSizeGreaterThan(100);
    jobs.forEach(PartitioningTest::checkAllForms);
  }

  @Test
  void fullLoadFillsTheHeadOnEveryTrip() {
    Machine machine = RandomJobs.machine(RandomJobs.Kind.REVOLVER);
    RandomJobs.Job job = new RandomJobs.Job(RandomJobs.board(1, 48, 2), machine);
    String kinds =
        partition(job, Strategy.FULL_LOAD).sequence().actions().stream()
            .filter(action -> action.kind() != Action.Kind.PARK)
            .map(action -> action.kind() == Action.Kind.PICK ? "^" : "v")
            .collect(Collectors.joining());
    assertThat(kinds).isEqualTo(("^".repeat(12) + "v".repeat(12)).repeat(4));
  }

  @Test
  void theSameSeedGivesTheSameOrder() {
    RandomJobs.Job job = RandomJobs.extended(3, 80);
    assertThat(partition(job, Strategy.SEARCH).sequence())
        .isEqualTo(partition(job, Strategy.SEARCH).sequence());
  }

  private static void checkAllForms(RandomJobs.Job job) {
    double baseline = time(job, Baseline.sequence(job.board(), job.machine()));
    for (Strategy form : FORMS) {
      Partitioning.Result result = partition(job, form);
      PartitionBounds bounds = result.bounds();
      assertThat(time(job, result.sequence())).isBetween(bounds.lower() - 1e-9, bounds.upper());
      assertThat(bounds.lower()).isLessThanOrEqualTo(baseline + 1e-9);
    }
  }

  private static Partitioning.Result partition(RandomJobs.Job job, Strategy form) {
    return Partitioning.sequence(job.board(), job.machine(), form, Budget.ofIterations(20), 1);
  }

  private static double time(RandomJobs.Job job, Sequence sequence) {
    return Shop.validPlan(job.board(), job.machine(), sequence).cycleTime();
  }
}
