package org.placewright.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.execution.Workbench.Mishap;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.Command;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.SpareFeeders;

@Timeout(60)
class JobRunnerTest {
  private final Plan plan = RandomJobs.plain(3, RandomJobs.Kind.DESKTOP, 12).plan(3);
  private final Set<String> refs = plan.board().placementsByRef().keySet();
  private final Workbench bench = new Workbench(plan);
  private final List<Event> events = new ArrayList<>();

  private JobRunner runner(JobOptions options) {
    JobRunner runner = new JobRunner(plan, bench, options);
    runner.addListener(events::add);
    return runner;
  }

  private static JobStatus settle(JobRunner runner) {
    while (runner.step()) {
      assertThat(runner.freshStatus().elapsed()).isLessThan(10_000);
    }
    return runner.freshStatus();
  }

  private static void once(JobRunner runner, Class<? extends Event> type, Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    runner.addListener(
        event -> {
          if (type.isInstance(event) && !done.getAndSet(true)) {
            action.run();
          }
        });
  }

  private void failFirst(Action.Kind kind, int times, Mishap mishap) {
    AtomicInteger left = new AtomicInteger(times);
    bench.mishaps =
        command -> command.kind() == kind && left.getAndDecrement() > 0 ? mishap : Mishap.NONE;
  }

  private <E extends Event> List<E> heard(Class<E> type) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private List<State> states() {
    return heard(Event.StateChanged.class).stream().map(Event.StateChanged::state).toList();
  }

  private List<Action.Kind> kinds() {
    return bench.commands.stream().map(Command::kind).toList();
  }

  @Test
  void aFaultlessBoardIsThePlanStepForStep() {
    JobStatus status = runner(JobOptions.DEFAULT).run();

    assertThat(bench.commands).extracting(Command::action).isEqualTo(plan.sequence().actions());
    assertThat(states())
        .containsExactly(State.STARTING, State.EXECUTE, State.COMPLETING, State.COMPLETE);
    assertThat(status.placed()).isEqualTo(12);
    assertThat(status.progress()).isEqualTo(1);
    assertThat(status.secondsLeft()).isZero();
  }

  @Test
  void commandsThatTheStateForbidsAreRefusedWithAReason() {
    JobRunner runner = runner(JobOptions.DEFAULT);

    assertThat(runner.hold().reason()).isEqualTo("Cannot hold while the job is Idle.");
    assertThat(
            List.of(
                runner.resume(),
                runner.stop(),
                runner.clear(),
                runner.answer(true),
                runner.skip("nobody"),
                runner.setSpeed(0),
                runner.setSpeed(Double.NaN),
                runner.refilled("nowhere", 1, OptionalInt.empty()),
                runner.start(OptionalInt.of(0), false)))
        .allMatch(reply -> !reply.accepted() && !reply.reason().isEmpty());
  }

  @Test
  void aHoldKeepsThePartsOnTheHeadAndCostsNoStep() {
    JobRunner runner = runner(JobOptions.DEFAULT);
    once(runner, Event.Picked.class, runner::hold);
    runner.start();

    assertThat(settle(runner).machine().held()).hasSize(1);
    assertThat(runner.state()).isEqualTo(State.HELD);
    runner.resume();
    assertThat(settle(runner).state()).isEqualTo(State.COMPLETE);
    assertThat(bench.commands).hasSameSizeAs(plan.steps());
  }

  @Test
  void aStopEmptiesTheHeadAndAStartFinishesTheSameBoard() {
    JobRunner runner = runner(JobOptions.DEFAULT);
    once(runner, Event.Picked.class, runner::stop);

    assertThat(runner.run().state()).isEqualTo(State.STOPPED);
    assertThat(kinds()).containsExactly(Action.Kind.PICK, Action.Kind.DISCARD);
    assertThat(runner.status().machine().gantry()).isEqualTo(plan.machine().gantry().home());
    assertThat(runner.start(OptionalInt.of(5), false).accepted()).isFalse();
    JobStatus status = runner.run();
    assertThat(bench.boards).hasSize(1);
    assertThat(bench.board()).containsExactlyInAnyOrderElementsOf(refs);
    assertThat(status.feeders().stream().mapToLong(FeederStatus::wasted).sum()).isEqualTo(1);
  }

  @Test
  void aStopDoesNotMoveAMachineThatStands() {
    JobRunner runner = runner(JobOptions.DEFAULT);
    once(runner, Event.Picked.class, runner::hold);
    runner.start();
    settle(runner);

    runner.stop();

    assertThat(settle(runner).state()).isEqualTo(State.STOPPED);
    assertThat(kinds()).containsExactly(Action.Kind.PICK);
    assertThat(runner.run().placed()).isEqualTo(12);
    assertThat(kinds()).startsWith(Action.Kind.PICK, Action.Kind.DISCARD);
  }

  @Test
  void aFreshStartForgetsTheHalfDoneBoardAndItsQuestion() {
    JobRunner runner = runner(JobOptions.DEFAULT);
    failFirst(Action.Kind.PLACE, 1, Mishap.CUT_OFF_AFTER);
    runner.run();
    runner.clear();
    settle(runner);

    runner.start(OptionalInt.of(2), true);

    assertThat(settle(runner).placed()).isEqualTo(24);
    assertThat(bench.boards).extracting(List::size).containsExactly(1, 12, 12);
  }

  @Test
  void aRejectedPartIsDiscardedAndFetchedAgain() {
    failFirst(Action.Kind.INSPECT, 1, Mishap.FAILS);

    JobStatus status = runner(JobOptions.DEFAULT).run();

    assertThat(kinds())
        .containsSequence(
            Action.Kind.INSPECT, Action.Kind.DISCARD, Action.Kind.PICK, Action.Kind.INSPECT);
    assertThat(heard(Event.Discarded.class))
        .extracting(Event.Discarded::reason)
        .containsExactly("rejected by the camera");
    assertThat(status.lost().get(Loss.REJECTS)).as("three steps of a second each").isEqualTo(3);
  }

  @Test
  void aFeederThatKeepsFailingSuspendsTheJobUntilItIsMended() {
    failFirst(Action.Kind.PICK, 3, Mishap.FAILS);
    JobRunner runner = runner(JobOptions.DEFAULT);
    runner.start();

    JobStatus waiting = settle(runner);
    Alarm alarm = waiting.alarms().get(0);
    Feeder feeder = alarm.feeder().orElseThrow();
    assertThat(waiting.state()).isEqualTo(State.SUSPENDED);
    assertThat(alarm.message()).contains("3 picks in a row failed", "slot " + feeder.slot());
    assertThat(alarm.remedy()).contains("refilled");

    runner.refilled(feeder.bank(), feeder.slot(), OptionalInt.of(100));
    JobStatus done = settle(runner);
    assertThat(done.placed()).isEqualTo(12);
    assertThat(done.alarms()).isEmpty();
  }

  @Test
  void aSpareFeederStandsInWithoutAWait() {
    Plan withSpare = SpareFeeders.add(plan, 1);
    List<Feeder> feeders = withSpare.setup().feeders();
    Feeder spare = feeders.get(feeders.size() - 1);
    Workbench rig = new Workbench(withSpare);
    JobRunner runner =
        new JobRunner(
            withSpare,
            rig,
            JobOptions.DEFAULT
                .withBoards(3)
                .withStock(
                    feeder ->
                        feeder.part().equals(spare.part()) && !feeder.equals(spare)
                            ? new Stock(1, 1)
                            : Stock.UNKNOWN));
    runner.addListener(events::add);

    JobStatus status = runner.run();

    long needed =
        plan.board().placements().stream()
            .filter(site -> site.part().id().equals(spare.part()))
            .count();
    assertThat(status.feeders().get(feeders.size() - 1).used()).isEqualTo(3 * needed - 1);
    assertThat(states()).doesNotContain(State.SUSPENDED);
    assertThat(status.alarms()).extracting(Alarm::kind).containsExactly(Alarm.Kind.FEEDER_EMPTY);
  }

  @ParameterizedTest
  @EnumSource(names = {"CUT_OFF_BEFORE", "CUT_OFF_AFTER"})
  void aPlaceThatWasCutOffIsAskedAboutAndNeverRepeatedBlindly(Mishap mishap) {
    failFirst(Action.Kind.PLACE, 1, mishap);
    JobRunner runner = runner(JobOptions.DEFAULT);

    JobStatus aborted = runner.run();
    assertThat(aborted.state()).isEqualTo(State.ABORTED);
    assertThat(aborted.alarms()).extracting(Alarm::remedy).containsExactly("Plug it in.");
    Action cutOff = bench.commands.get(bench.commands.size() - 1).action();
    assertThat(cutOff.kind()).isEqualTo(Action.Kind.PLACE);
    runner.clear();
    settle(runner);
    runner.start();
    assertThat(settle(runner).question().orElseThrow().ref()).isEqualTo(cutOff.ref());
    assertThat(runner.skip(cutOff.ref()).accepted()).isFalse();

    runner.answer(bench.happened(cutOff));
    assertThat(settle(runner).placed()).isEqualTo(12);
    assertThat(bench.board()).containsExactlyInAnyOrderElementsOf(refs);
  }

  @Test
  void aListenerThatFailsBeforeAPlaceKeepsThePartOffTheBoard() {
    JobRunner runner = new JobRunner(plan, bench, JobOptions.DEFAULT);
    runner.addListener(
        event -> {
          if (event instanceof Event.StepStarted step
              && step.command().kind() == Action.Kind.PLACE) {
            throw new UncheckedIOException("the disk is full", new IOException());
          }
        });
    runner.addListener(events::add);

    JobStatus status = runner.run();

    assertThat(bench.board()).isEmpty();
    assertThat(status.alarms().get(0).message()).contains("the disk is full");
    assertThat(states()).endsWith(State.ABORTING, State.ABORTED);
  }

  @Test
  void aPartlyDoneBoardGetsOnlyWhatItLacks() {
    List<String> order =
        plan.steps().stream()
            .map(Step::action)
            .filter(action -> action.kind() == Action.Kind.PLACE)
            .map(Action::ref)
            .toList();
    bench.loadBoard();
    bench.board().addAll(order.subList(0, 5));
    StartPoint point =
        new StartPoint(
            Set.copyOf(order.subList(0, 4)),
            Set.of(),
            Set.of(order.get(11)),
            Optional.of(Action.place(1, order.get(4))),
            List.of(),
            Set.of(1, 2),
            Map.of());
    JobRunner runner = runner(JobOptions.DEFAULT.from(point));
    once(runner, Event.AlarmRaised.class, () -> runner.answer(true));

    JobStatus status = runner.run();

    assertThat(kinds()).startsWith(Action.Kind.DISCARD, Action.Kind.DISCARD);
    assertThat(bench.board()).containsExactlyInAnyOrderElementsOf(order.subList(0, 11));
    assertThat(status.placed()).isEqualTo(11);
    assertThat(status.board().skipped()).containsExactly(order.get(11));
  }

  @Test
  void onlyAResumeConfirmsThatTheBoardWasChanged() {
    JobRunner runner = runner(JobOptions.DEFAULT.withBoards(2).withBoardsByHand(true));
    runner.start();
    assertThat(settle(runner).alarms())
        .extracting(Alarm::kind)
        .containsExactly(Alarm.Kind.CHANGE_BOARD);

    runner.stop();
    settle(runner);
    runner.start();
    assertThat(settle(runner).state()).isEqualTo(State.HELD);
    assertThat(bench.boards).hasSize(1);

    runner.resume();
    assertThat(settle(runner).placed()).isEqualTo(24);
  }

  @Test
  void aNozzleChangeByHandWaitsForAYes() {
    Plan changing = RandomJobs.plain(1, RandomJobs.Kind.DESKTOP, 60).plan(1);
    Workbench rig = new Workbench(changing);
    rig.byHand = true;
    JobRunner runner = new JobRunner(changing, rig, JobOptions.DEFAULT);
    runner.start();
    assertThat(settle(runner).question().orElseThrow().message()).startsWith("Fit the nozzle");
    int steps = rig.commands.size();

    runner.answer(false);
    assertThat(settle(runner).question()).isPresent();
    assertThat(rig.commands).hasSize(steps);
    while (runner.answer(true).accepted()) {
      settle(runner);
    }
    assertThat(runner.freshStatus().placed()).isEqualTo(60);
  }

  @Test
  void aPartThatWillNotLiftIsLeftToTheOperator() {
    Plan rework = RandomJobs.withRework(RandomJobs.plain(3, RandomJobs.Kind.DESKTOP, 6), 1).plan(3);
    Workbench rig = new Workbench(rework);
    rig.mishaps = command -> command.kind() == Action.Kind.LIFT ? Mishap.FAILS : Mishap.NONE;
    JobRunner runner = new JobRunner(rework, rig, JobOptions.DEFAULT);
    runner.start();

    assertThat(settle(runner).question().orElseThrow().message())
        .contains("R1 could not be lifted");
    rig.lifted.add("R1");
    runner.answer(true);
    assertThat(settle(runner).placed()).isEqualTo(6);
  }
}
