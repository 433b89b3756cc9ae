package org.placewright.planning.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.DraftReader;
import org.placewright.planning.trips.DraftWriter;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Task;
import org.placewright.testing.RandomJobs;

class AnnealerTest {
  static Draft read(RandomJobs.Job job, Sequence sequence) {
    Task task = Task.cycle(job.machine(), job.board(), sequence.setup().feeders());
    return DraftReader.read(
        new Job(task, DraftReader.nozzlesIn(sequence), 1), sequence, sequence.setup().nozzles());
  }

  private static Draft shaken(RandomJobs.Job job, long seed) {
    Draft draft = read(job, job.sequence(seed));
    Annealer annealer =
        new Annealer(
            draft, new Vicinity(draft.job), Move.deck(draft.job, move -> true), new Dice(seed));
    annealer.hold(annealer.typicalLoss() / 3, 20_000);
    return draft;
  }

  @ParameterizedTest
  @EnumSource(RandomJobs.Kind.class)
  void runningTotalEqualsATimingFromScratch(RandomJobs.Kind kind) {
    for (int seed = 0; seed < 4; seed++) {
      RandomJobs.Job job = RandomJobs.plain(seed, kind, 50);
      Draft draft = shaken(job, seed);
      Sequence written = DraftWriter.write(draft);
      assertThat(draft.seconds()).isCloseTo(read(job, written).seconds(), withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DESKTOP", "INLINE", "REVOLVER"})
  void draftTimeIsTheScheduledTime(RandomJobs.Kind kind) {
    for (int seed = 0; seed < 4; seed++) {
      RandomJobs.Job job = RandomJobs.plain(seed, kind, 50);
      Draft draft = shaken(job, seed);
      assertThat(draft.seconds())
          .isCloseTo(
              Scheduler.greedy(job.machine(), job.board(), DraftWriter.write(draft)).cycleTime(),
              withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @EnumSource(RandomJobs.Kind.class)
  void everyStateThatTheMovesReachIsAValidPlan(RandomJobs.Kind kind) {
    for (int seed = 0; seed < 8; seed++) {
      RandomJobs.Job job = RandomJobs.extended(seed, kind, 40);
      Draft draft = shaken(job, seed);
      assertThat(draft.isPossible()).isTrue();
      PlanValidator.check(Scheduler.greedy(job.machine(), job.board(), DraftWriter.write(draft)));
    }
  }
}
