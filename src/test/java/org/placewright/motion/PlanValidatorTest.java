package org.placewright.motion;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.PartLimits;
import org.placewright.machine.Table;
import org.placewright.machine.Tray;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class PlanValidatorTest {
  private static final PartId CHIP = Workshop.CHIP.id();
  private static final PartId COIL = Workshop.COIL.id();
  private static final PartId SPARE = new PartId("spare", "0402");
  private static final Tray TRAY = new Tray("tray", List.of(new Point(50, 50), new Point(60, 50)));

  /** Changes to the job after which its old steps are no longer good enough. */
  static Stream<Arguments> changedJobs() {
    return Stream.of(
        fault(
            "share slot 3",
            job -> job.extras = m -> m.feeders(List.of(new Feeder(SPARE, "front", 3, 8)))),
        fault(
            "must stay in slot 5",
            job -> job.extras = m -> m.feeders(List.of(new Feeder(CHIP, "front", 5, 8)))),
        fault("outside bank", job -> job.feeders.set(1, new Feeder(COIL, "front", 6, 8))),
        fault("no bank or tray", job -> job.feeders.set(1, new Feeder(COIL, "rear", 1, 12))),
        fault("does not use", job -> job.feeders.add(new Feeder(SPARE, "front", 5, 8))),
        fault("has 2 feeders", job -> job.feeders.add(new Feeder(CHIP, "front", 5, 8))),
        fault("wrong feeder", job -> job.feeders.set(0, new Feeder(CHIP, "front", 5, 8))),
        fault("one nozzle for each", job -> job.nozzles.remove(1)),
        fault("needs nozzle 'small'", job -> job.nozzles.set(1, "large")),
        fault("in stock", job -> job.extras = m -> m.nozzleStock(Map.of("small", 1))),
        fault("too large", job -> job.extras = m -> m.partLimits(new PartLimits(2, 50))),
        fault("same reference", job -> job.sites.add(job.sites.get(0))),
        fault(
            "1 parts are not placed",
            job -> job.sites.add(new Placement("R2", Workshop.CHIP, Point.ZERO, 0))),
        fault("without inspection", job -> job.extras = m -> m.camera(Workshop.station(0, 50, 1))),
        fault("R1 must be placed before L1", job -> job.order.add(new Precedence("R1", "L1"))),
        fault(
            "R1 must be placed before L1",
            job -> job.head = Workshop.head(Head.Kind.INLINE, true, Optional.empty(), 8)),
        fault(
            "must be lifted before",
            job -> job.removals.add(new Placement("C9", Workshop.CHIP, new Point(11, 100), 0))),
        fault(
            "not lifted",
            job -> job.removals.add(new Placement("C9", Workshop.CHIP, new Point(90, 100), 0))),
        fault(
            "the work needs it at",
            job -> job.extras = m -> m.table(new Table(new Point(0.01, 0), Body.FIXED))),
        fault("gantry cannot be there", Workshop::makeCoilHeavy),
        fault(
            "gantry cannot be there",
            job -> job.gantry = new Gantry(job.gantry.body(), Point.ZERO, 0.01)),
        fault(
            "outside its y travel",
            job ->
                job.gantry =
                    new Gantry(
                        new Body(Axis.ofSpeed(100), new Axis(100, 1e12, 0, 99)), Point.ZERO, 0)),
        fault(
            "revolver is still turning",
            job -> job.head = Workshop.head(Head.Kind.REVOLVER, false, Optional.empty(), 0)),
        fault(
            "still rotating",
            job ->
                job.head =
                    Workshop.head(Head.Kind.INLINE, true, Optional.of(Axis.ofSpeed(60)), 0)));
  }

  /** Orders that break a rule however well they are timed. */
  static Stream<Arguments> brokenOrders() {
    return Stream.of(
        fault("last step must be park", job -> job.actions.remove(4)),
        fault("only the last step", job -> job.actions.add(2, Action.PARK)),
        fault("R1 is still on the head", job -> job.actions.remove(3)),
        fault("does not hold", job -> job.actions.set(2, Action.place(1, "L1"))),
        fault("already holds", job -> job.actions.set(1, Action.pick(1, "L1", "front", 2))),
        fault("taken twice", job -> job.actions.add(4, job.actions.get(0))),
        fault("not all over their feeders", job -> gang(job, 2, 1)),
        fault(
            "only one part",
            job -> {
              job.head = Workshop.head(Head.Kind.INLINE, false, Optional.empty(), 0);
              gang(job, 1, 2);
            }),
        fault("already holds", job -> change(job, 2)),
        fault("nozzles it began with", job -> change(job, 4)),
        fault(
            "in stock",
            job -> {
              change(job, 4);
              job.extras =
                  m -> m.changer(Workshop.station(0, 50, 1)).nozzleStock(Map.of("small", 2));
            }),
        fault(
            "discarded, not placed",
            job -> {
              job.extras = m -> m.discard(Workshop.station(0, 50, 1));
              job.actions.set(3, Action.discard(1, "R1"));
            }),
        fault("no discard bin", job -> liftThen(job, Action.discard(1, "R1"))),
        fault("must be discarded", job -> liftThen(job, Action.place(1, "R1"))),
        fault(
            "pocket 1 is already empty",
            job -> {
              job.pickTwiceFrom("tray", 1);
              job.extras = m -> m.trays(List.of(TRAY)).feeders(job.feeders);
            }),
        fault(
            "tray does not hold",
            job -> {
              job.pickTwiceFrom("tray", 2);
              job.extras = m -> m.trays(List.of(TRAY));
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("changedJobs")
  void rejectsStepsThatDoNotSuitTheJob(String message, Consumer<Workshop> change) {
    Workshop job = new Workshop();
    List<Step> steps = job.plan().steps();
    PlanValidator.check(job.with(steps));
    change.accept(job);

    assertRejected(job.with(steps), message);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenOrders")
  void rejectsABrokenOrder(String message, Consumer<Workshop> change) {
    Workshop job = new Workshop();
    change.accept(job);

    assertRejected(job.plan(), message);
  }

  @Test
  void rejectsAPickBeforeTheFeederHasAdvanced() {
    Workshop job = new Workshop();
    job.pickTwiceFrom("front", 1);
    List<Step> steps = job.plan().steps();
    job.bank = Workshop.bank(0.2, Body.FIXED);

    assertRejected(
        job.with(steps), "step 2 (pick): the feeder in slot 1 of front has not advanced");
  }

  @Test
  void rejectsARackThatIsTooSlowOrOutsideItsTravel() {
    Workshop job = new Workshop();
    job.gantry = new Gantry(job.gantry.body(), new Point(80, 0), 0);
    job.bank = Workshop.bank(0, new Body(Axis.ofSpeed(100), Axis.FIXED));
    List<Step> steps = job.plan().steps();

    job.bank = Workshop.bank(0, new Body(Axis.ofSpeed(99), Axis.FIXED));
    assertRejected(job.with(steps), "front cannot be there yet");
    job.bank = Workshop.bank(0, Body.FIXED);
    assertRejected(job.with(steps), "front is outside its x travel");
  }

  @Test
  void rejectsStepsThatMakeNoSense() {
    Workshop job = new Workshop();
    Map<Action, String> nonsense =
        Map.of(
            Action.place(3, "R1"),
            "no spindle 3",
            Action.pick(1, "R7", "front", 1),
            "R7 is unknown",
            Action.pick(1, "R1", "side", 1),
            "wrong feeder",
            Action.inspect(1, "R1"),
            "no camera",
            Action.change(1, "large"),
            "no nozzle changer",
            new Action(Action.Kind.PICK, 1, "R1", "", List.of()),
            "its first spindle");
    nonsense.forEach(
        (action, message) ->
            assertRejected(
                job.with(List.of(new Step(action, 0, 9, Point.ZERO, Point.ZERO))), message));
    Action pick = job.actions.get(0);
    assertRejected(
        job.with(List.of(new Step(pick, Double.NaN, 9, Point.ZERO, Point.ZERO))), "not numbers");
    assertRejected(job.with(List.of(new Step(pick, 0, 0.2, Point.ZERO, Point.ZERO))), "too short");
    assertRejected(job.with(List.of()), "not placed");
  }

  @Test
  void noStepOfARandomPlanCanStartSoonerOrBeLeftOut() {
    for (int seed = 0; seed < 30; seed++) {
      Plan plan = RandomJobs.withRework(RandomJobs.extended(seed, 10), seed % 2).plan(seed);
      for (int i = 0; i < plan.steps().size(); i++) {
        List<Step> steps = new ArrayList<>(plan.steps());
        Step step = steps.get(i);
        steps.set(
            i,
            new Step(step.action(), step.start() - 1e-3, step.end(), step.gantry(), step.offset()));
        assertRejected(withSteps(plan, steps), "step " + (i + 1) + " ");
        if (step.action().kind() != Action.Kind.CHANGE) {
          steps.remove(i);
          assertRejected(withSteps(plan, steps), " ");
        }
      }
    }
  }

  @Test
  void acceptsAPlanRoundedToSixDecimals() {
    for (int seed = 0; seed < 30; seed++) {
      RandomJobs.Job job = RandomJobs.extended(seed, RandomJobs.Kind.SEQUENTIAL, 30);
      Machine machine = RandomJobs.withAcceleration(job.machine());
      Plan plan =
          Scheduler.schedule(
              machine,
              job.board(),
              job.sequence(1),
              Motion.OPTIMAL,
              Budget.ofIterations(3),
              note -> {});
      List<Step> steps = plan.steps().stream().map(PlanValidatorTest::rounded).toList();

      assertThatCode(() -> PlanValidator.check(withSteps(plan, steps))).doesNotThrowAnyException();
    }
  }

  private static Step rounded(Step step) {
    return new Step(
        step.action(),
        rounded(step.start()),
        rounded(step.end()),
        rounded(step.gantry()),
        rounded(step.offset()));
  }

  private static Point rounded(Point point) {
    return new Point(rounded(point.x()), rounded(point.y()));
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }

  private static Plan withSteps(Plan plan, List<Step> steps) {
    return new Plan(plan.machine(), plan.board(), plan.setup(), steps);
  }

  private static void gang(Workshop job, int chipSpindle, int coilSpindle) {
    job.actions.set(
        0,
        Action.pick(
            List.of(
                new Pick(chipSpindle, "R1", "front", 1), new Pick(coilSpindle, "L1", "front", 2))));
    job.actions.remove(1);
  }

  private static void change(Workshop job, int position) {
    job.extras = machine -> machine.changer(Workshop.station(0, 50, 1));
    job.actions.add(position, Action.change(1, "large"));
  }

  private static void liftThen(Workshop job, Action next) {
    job.removals.add(job.sites.get(0));
    job.actions.addAll(0, List.of(Action.lift(1, "R1"), next));
  }

  private static Arguments fault(String message, Consumer<Workshop> change) {
    return arguments(message, change);
  }

  private static void assertRejected(Plan plan, String message) {
    assertThatThrownBy(() -> PlanValidator.check(plan))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining(message);
  }
}
