package org.placewright.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.placewright.board.Placement;
import org.placewright.execution.Workbench.Mishap;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.Command;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.SpareFeeders;

/** Random machines, faults, broken links and operators' commands, all at once. */
class AnyFaultsTest {
  private static final int BOARDS = 3;

  static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPartIsPlacedOnceOrReported(int seed) {
    RandomJobs.Job job = RandomJobs.extended(seed, 24);
    Plan plan =
        SpareFeeders.add((seed % 4 == 0 ? RandomJobs.withRework(job, 4) : job).plan(seed), 2);
    Shift shift = new Shift(plan, new SplittableRandom(seed), seed % 3 != 0);

    JobStatus status = shift.work();

    assertThat(shift.bench.boards).hasSize(BOARDS);
    for (int board = 1; board <= BOARDS; board++) {
      List<String> down = shift.bench.boards.get(board - 1);
      assertThat(shift.placed.getOrDefault(board, List.of())).containsExactlyElementsOf(down);
      assertThat(
              Stream.concat(down.stream(), shift.skipped.getOrDefault(board, List.of()).stream()))
          .containsExactlyInAnyOrderElementsOf(plan.board().placementsByRef().keySet());
    }
    assertThat(status.placed() + status.skipped()).isEqualTo(status.total());
    assertThat(status.feeders().stream().mapToLong(FeederStatus::used).sum())
        .isEqualTo(status.placed());
    assertThat(shift.bench.lifted).hasSameSizeAs(plan.board().removals());
    assertThat(shift.bench.nozzles).isEqualTo(plan.setup().nozzles());
    assertThat(shift.bench.headIsEmpty()).isTrue();
  }

  /** An operator who meddles at random, and answers every alarm truthfully. */
  private static final class Shift {
    final Workbench bench;
    final Map<Integer, List<String>> placed = new HashMap<>();
    final Map<Integer, List<String>> skipped = new HashMap<>();
    private final Plan plan;
    private final RandomGenerator random;
    private final JobRunner runner;
    private Action lastRisky = Action.PARK;

    Shift(Plan plan, RandomGenerator random, boolean attended) {
      this.plan = plan;
      this.random = random;
      bench = new Workbench(plan);
      bench.mishaps = this::mishap;
      bench.byHand = random.nextBoolean();
      runner =
          new JobRunner(
              plan,
              bench,
              JobOptions.DEFAULT
                  .withBoards(BOARDS)
                  .withAttended(attended)
                  .withRetries(random.nextInt(3))
                  .withStock(feeder -> new Stock(random.nextInt(12), 9)));
      runner.addListener(this::note);
    }

    JobStatus work() {
      for (int steps = 0; runner.state() != State.COMPLETE; steps++) {
        assertThat(steps).as("steps").isLessThan(50_000);
        if (!runner.step()) {
          attend();
        } else if (runner.state() != State.COMPLETE) {
          meddle();
        }
      }
      return runner.freshStatus();
    }

    private void note(Event event) {
      if (event instanceof Event.Placed part) {
        placed.computeIfAbsent(part.board(), board -> new ArrayList<>()).add(part.ref());
      } else if (event instanceof Event.Skipped part) {
        skipped.computeIfAbsent(part.board(), board -> new ArrayList<>()).add(part.ref());
      } else if (event instanceof Event.Refilled refilled) {
        bench.fill(refilled.feeder());
      }
    }

    private Mishap mishap(Command command) {
      if (Set.of(Action.Kind.PLACE, Action.Kind.LIFT, Action.Kind.CHANGE)
          .contains(command.kind())) {
        lastRisky = command.action();
      }
      int dice = random.nextInt(100);
      if (dice < 2) {
        return dice == 0 ? Mishap.CUT_OFF_BEFORE : Mishap.CUT_OFF_AFTER;
      }
      return switch (command.kind()) {
        case PICK ->
            dice < 4 && command.carrier() >= 0
                ? Mishap.JAMS
                : dice < 16 ? Mishap.FAILS : Mishap.NONE;
        case INSPECT, LIFT -> dice < 16 ? Mishap.FAILS : Mishap.NONE;
        case PLACE -> dice < 5 ? Mishap.FAILS : Mishap.NONE;
        default -> Mishap.NONE;
      };
    }

    private void meddle() {
      List<Placement> sites = plan.board().placements();
      Feeder feeder = plan.setup().feeders().get(random.nextInt(plan.setup().feeders().size()));
      switch (random.nextInt(400)) {
        case 0, 1, 2 -> runner.hold();
        case 3 -> runner.stop();
        case 4 -> runner.abort();
        case 5, 6 -> runner.skip(sites.get(random.nextInt(sites.size())).ref());
        case 7 -> runner.skipFeeder(feeder.bank(), feeder.slot());
        case 8, 9, 10 -> runner.refilled(feeder.bank(), feeder.slot(), OptionalInt.of(3));
        default -> {}
      }
    }

    private void attend() {
      JobStatus status = runner.freshStatus();
      assertThat(status.alarms()).noneMatch(alarm -> alarm.message().startsWith("Internal"));
      switch (status.state()) {
        case HELD -> runner.resume();
        case ABORTED -> runner.clear();
        case SUSPENDED -> {
          assertThat(status.alarms()).as("a reason for waiting").isNotEmpty();
          Alarm alarm = status.alarms().get(random.nextInt(status.alarms().size()));
          alarm
              .feeder()
              .ifPresentOrElse(
                  feeder -> runner.refilled(feeder.bank(), feeder.slot(), OptionalInt.empty()),
                  () -> runner.answer(bench.happened(lastRisky)));
        }
        default -> runner.start();
      }
    }
  }
}
