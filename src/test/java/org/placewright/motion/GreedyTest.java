package org.placewright.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.testing.RandomJobs;

class GreedyTest {
  private final Workshop job = new Workshop();

  @Test
  void aTripIsItsDwellAndItsTravel() {
    assertThat(TimeBreakdown.of(job.plan())).isEqualTo(new TimeBreakdown(2, 0.5, 1, 0, 0, 0));
    assertCycleTime(3.5);
  }

  @Test
  void aGangPickLastsOnePickTime() {
    job.actions.set(
        0, Action.pick(List.of(new Pick(1, "R1", "front", 1), new Pick(2, "L1", "front", 2))));
    job.actions.remove(1);

    assertCycleTime(3.25);
  }

  @Test
  void aRevolverIndexesWhileTheGantryMoves() {
    job.head = Workshop.head(Head.Kind.REVOLVER, false, Optional.empty(), 0);

    // Two index steps of 0.7 s, each hiding a move of 0.1 s.
    assertCycleTime(4.9);
    assertThat(TimeBreakdown.of(job.plan()).waiting()).isCloseTo(1.2, within(1e-9));
  }

  @Test
  void aSecondPickWaitsForTheFeeder() {
    job.bank = Workshop.bank(0.9, Body.FIXED);
    job.pickTwiceFrom("front", 1);

    assertCycleTime(3.5 + 0.9);
  }

  @Test
  void aHeavyPartSlowsOnlyTheMovesThatCarryIt() {
    job.makeCoilHeavy();

    assertCycleTime(3.5 + 1);
  }

  @Test
  void theStartDelayIsPaidOnlyForRealMoves() {
    job.gantry = new Gantry(job.gantry.body(), Point.ZERO, 0.1);

    assertCycleTime(3.5 + 2 * 0.1);
  }

  @Test
  void aSpindleTurnsWhileTheGantryMoves() {
    job.head = Workshop.head(Head.Kind.INLINE, true, Optional.of(Axis.ofSpeed(60)), 0);

    // A quarter turn takes 1.5 s, of which the move to the board hides 1 s.
    assertCycleTime(3.5 + 0.5);
  }

  @Test
  void inspectionsAndChangesHaveTheirOwnShares() {
    job.extras =
        machine -> machine.camera(Workshop.station(0, 50, 0.3)).changer(Workshop.station(0, 0, 2));
    job.actions.addAll(2, List.of(Action.inspect(1, "R1"), Action.inspect(2, "L1")));
    job.actions.addAll(0, List.of(Action.change(1, "large"), Action.change(1, "small")));
    TimeBreakdown breakdown = TimeBreakdown.of(job.plan());

    assertThat(breakdown.inspect()).isCloseTo(0.6, within(1e-9));
    assertThat(breakdown.nozzleChanges()).isCloseTo(4, within(1e-9));
    assertCycleTime(3.5 + 0.6 + 0.1 + 4);
  }

  @Test
  void amongEquallyEarlyMeetingsTheRackMovesLeast() {
    job.gantry = new Gantry(job.gantry.body(), new Point(150, 100), 0);
    job.bank = Workshop.bank(0, new Body(Axis.ofSpeed(1000), Axis.FIXED));
    Step pick = job.plan().steps().get(0);

    // The arm needs 1 s to come down, in which it also gets from x = 150 to x = 50.
    assertThat(pick.start()).isCloseTo(1, within(1e-9));
    assertThat(pick.offset().x()).isCloseTo(50, within(1e-6));
  }

  @Test
  void resumingStartsFromTheStateGiven() {
    job.makeCoilHeavy();
    MachineState state =
        new MachineState(
            new Point(0, 40),
            1,
            job.nozzles,
            List.of(new MachineState.Held(2, "L1", false)),
            Map.of(),
            Point.ZERO);

    List<Step> steps =
        Scheduler.resume(job.plan(), state, List.of(Action.place(2, "L1"), Action.PARK));

    assertThat(steps.get(0).start()).isCloseTo(60 / 50.0, within(1e-9));
    assertThat(steps.get(1).end()).isCloseTo(1.2 + 0.5 + 1, within(1e-9));
  }

  @Test
  void resumingKnowsWhereTheRackIs() {
    job.bank = Workshop.bank(0, new Body(Axis.ofSpeed(100), Axis.FIXED));
    MachineState state =
        new MachineState(
            Point.ZERO, 1, job.nozzles, List.of(), Map.of("front", new Point(80, 0)), Point.ZERO);

    Step pick = Scheduler.resume(job.plan(), state, job.actions).get(0);

    assertThat(pick.start()).isCloseTo(0.4, within(1e-9));
    assertThat(pick.offset().x()).isCloseTo(40, within(1e-6));
  }

  @Test
  void noOtherMeetingPointIsSoonerAtConstantSpeeds() {
    Random random = new Random(1);
    for (int seed = 0; seed < 30; seed++) {
      RandomJobs.Job moving = RandomJobs.extended(seed, RandomJobs.Kind.SEQUENTIAL, 8);
      Timeline.Chooser probing =
          (soFar, stop, meeting) -> {
            Point chosen = meeting.earliest();
            for (int i = 0; i < 100; i++) {
              Point nudge = new Point(i * random.nextGaussian(), i * random.nextGaussian());
              assertThat(meeting.startAt(meeting.reachable(chosen.plus(nudge))))
                  .isGreaterThan(meeting.startAt(chosen) - 1e-6);
            }
            return chosen;
          };
      List<Stop> stops = Scheduler.stops(moving.machine(), moving.board(), moving.sequence(seed));

      assertThat(new Timeline(moving.machine(), stops, probing).steps())
          .isEqualTo(moving.plan(seed).steps());
    }
  }

  @Test
  void randomOrdersOnRandomMachinesGiveValidPlans() {
    for (int seed = 0; seed < 150; seed++) {
      RandomJobs.Job random = RandomJobs.extended(seed, 5 + seed % 40);
      Plan plan = (seed % 3 == 0 ? RandomJobs.withRework(random, 2) : random).plan(seed);

      assertThatCode(() -> PlanValidator.check(plan)).as("seed " + seed).doesNotThrowAnyException();
      assertThat(TimeBreakdown.of(plan).total()).isCloseTo(plan.cycleTime(), within(1e-9));
    }
  }

  private void assertCycleTime(double seconds) {
    PlanValidator.check(job.plan());
    assertThat(job.plan().cycleTime()).isCloseTo(seconds, within(1e-9));
  }
}
