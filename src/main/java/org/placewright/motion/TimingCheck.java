package org.placewright.motion;

import static org.placewright.motion.InvalidPlanException.require;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;

/** The validator's rules for where every body is, and when. Comparisons fail on NaN. */
final class TimingCheck {
  static final double MILLIMETRES = 1e-3;
  private static final double SECONDS = 1e-5;

  /** Where a body has stood since when. */
  private record Rest(Point position, double since) {}

  private static final Rest UNMOVED = new Rest(Point.ZERO, 0);

  private final Machine machine;
  private final Map<String, Rest> banks = new HashMap<>();
  private final Map<SetupCheck.Slot, Double> feederReady = new HashMap<>();
  private final double[] angle;
  private final double[] spindleFree;
  private Rest gantry;
  private Rest table = UNMOVED;
  private int workingSpindle = 1;

  TimingCheck(Machine machine) {
    this.machine = machine;
    gantry = new Rest(machine.gantry().home(), 0);
    angle = new double[machine.head().spindles() + 1];
    spindleFree = new double[angle.length];
  }

  void check(Step step, HandlingCheck.Work work, double speed) {
    Action action = step.action();
    require(Double.isFinite(step.start() + step.end()), "its times are not numbers");
    require(step.end() + SECONDS >= step.start() + work.dwell(), "it is too short");
    Point offset = Point.ZERO;
    switch (action.kind()) {
      case PICK -> offset = checkSource(step);
      case PLACE, LIFT -> {
        table = checkCarrier("the table", machine.table().body(), table, step);
        offset = step.offset();
      }
      default -> {}
    }
    if (action.kind() == Action.Kind.PARK) {
      checkGantry(step, work.point(), speed);
    } else {
      checkHead(step, work);
      checkGantry(step, machine.gantryFor(action.spindle(), work.point().plus(offset)), speed);
    }
  }

  private void checkGantry(Step step, Point expected, double speed) {
    require(
        step.gantry().distanceTo(expected) <= 2 * MILLIMETRES,
        "the gantry is at ({}, {}), but the work needs it at ({}, {})",
        step.gantry().x(),
        step.gantry().y(),
        expected.x(),
        expected.y());
    checkTravel("the gantry", machine.gantry().body(), step.gantry());
    Point move = move(gantry.position(), step.gantry());
    double arrival = gantry.since() + machine.gantryTime(move.x(), move.y(), speed);
    require(startsAfter(step, arrival), "the gantry cannot be there yet");
    gantry = new Rest(step.gantry(), step.end());
  }

  private void checkHead(Step step, HandlingCheck.Work work) {
    Action action = step.action();
    double indexed = gantry.since() + machine.head().indexTime(workingSpindle, action.spindle());
    require(
        indexed == gantry.since() || startsAfter(step, indexed), "the revolver is still turning");
    workingSpindle = action.spindle();
    if (action.kind() == Action.Kind.PICK) {
      action.picks().forEach(pick -> checkTurn(step, pick.spindle(), work));
    } else {
      checkTurn(step, action.spindle(), work);
    }
  }

  private void checkTurn(Step step, int spindle, HandlingCheck.Work work) {
    double wanted = work.angle().orElse(angle[spindle]);
    double turn = machine.head().turnTime(angle[spindle], wanted);
    require(
        turn == 0 || startsAfter(step, spindleFree[spindle] + turn),
        "spindle {} is still rotating",
        spindle);
    angle[spindle] = wanted;
    spindleFree[spindle] = step.end();
  }

  private Point checkSource(Step step) {
    String name = step.action().picks().get(0).bank();
    Optional<Bank> bank = machine.bank(name);
    Body body = bank.map(Bank::body).orElse(Body.FIXED);
    banks.put(name, checkCarrier(name, body, banks.getOrDefault(name, UNMOVED), step));
    if (bank.isPresent()) {
      for (Pick pick : step.action().picks()) {
        SetupCheck.Slot feeder = new SetupCheck.Slot(name, pick.slot());
        Double ready = feederReady.put(feeder, step.end() + bank.get().advanceTime());
        require(
            ready == null || startsAfter(step, ready),
            "the feeder in slot {} of {} has not advanced yet",
            pick.slot(),
            name);
      }
    }
    return step.offset();
  }

  private Rest checkCarrier(String name, Body body, Rest before, Step step) {
    checkTravel(name, body, step.offset());
    double travel = machine.carrierTime(body, Point.ZERO, move(before.position(), step.offset()));
    require(
        travel == 0 || startsAfter(step, before.since() + travel), "{} cannot be there yet", name);
    return new Rest(step.offset(), step.end());
  }

  private static void checkTravel(String name, Body body, Point position) {
    require(allows(body.x(), position.x()), "{} is outside its x travel", name);
    require(allows(body.y(), position.y()), "{} is outside its y travel", name);
  }

  private static boolean allows(Axis axis, double position) {
    return position >= axis.min() - MILLIMETRES && position <= axis.max() + MILLIMETRES;
  }

  /** A displacement without what rounding in a plan file may have added. */
  private static Point move(Point from, Point to) {
    Point move = to.minus(from);
    return new Point(
        Math.abs(move.x()) < MILLIMETRES ? 0 : move.x(),
        Math.abs(move.y()) < MILLIMETRES ? 0 : move.y());
  }

  private static boolean startsAfter(Step step, double time) {
    return step.start() + SECONDS >= time;
  }
}
