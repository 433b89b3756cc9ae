package org.placewright.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.placewright.testing.RandomJobs;

class GreedyTest {
  @Test
  void randomOrdersOnRandomMachinesGiveValidPlans() {
    for (int seed = 0; seed < 150; seed++) {
      RandomJobs.Job job = RandomJobs.extended(seed, 5 + seed % 40);
      Plan plan = (seed % 3 == 0 ? RandomJobs.withRework(job, 2) : job).plan(seed);

      assertThatCode(() -> PlanValidator.check(plan)).as("seed " + seed).doesNotThrowAnyException();
      assertThat(TimeBreakdown.of(plan).total()).isCloseTo(plan.cycleTime(), within(1e-9));
    }
  }
}
