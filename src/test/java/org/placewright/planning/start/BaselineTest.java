package org.placewright.planning.start;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.placewright.motion.Action;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.testing.RandomJobs;

class BaselineTest {
  @Test
  void givesValidPlansOnRandomJobs() {
    for (int seed = 0; seed < 60; seed++) {
      RandomJobs.Job job = RandomJobs.extended(seed, seed);
      Sequence sequence = Baseline.sequence(job.board(), job.machine());
      PlanValidator.check(Scheduler.greedy(job.machine(), job.board(), sequence));
      assertThat(sequence.actions())
          .filteredOn(action -> action.kind() == Action.Kind.PLACE)
          .hasSize(seed);
    }
  }
}
