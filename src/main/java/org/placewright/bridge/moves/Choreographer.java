package org.placewright.bridge.moves;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.settings.Spindle;
import org.placewright.bridge.teach.Layout;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Move;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Feeder;
import org.placewright.machine.Head;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;

/**
 * Turns a job's commands into moves, strokes and vacuum. Every command begins and ends at rest with
 * all nozzles at travel height, so nothing can go sideways lower than that. Running, timing,
 * checking and exporting a plan all come through here.
 */
public final class Choreographer {
  /** How long a dry run rests over each place, in seconds. */
  private static final double DRY_PAUSE = 0.2;

  private final Plan plan;
  private final RigSettings settings;
  private final Layout layout;
  private final Kinematics kinematics;
  private final Drive drive;
  private final Motors motors;
  private final boolean dry;
  private final Map<Character, Double> later = new HashMap<>();
  private double speed = 1;

  /** What came of a command, as in {@link Outcome}. */
  public record Result(Set<Integer> failed, Set<Integer> jammed) {}

  /** A {@code dry} run stays at travel height, and works neither vacuum nor feeders. */
  public Choreographer(
      Plan plan, RigSettings settings, Layout layout, Drive drive, Motors motors, boolean dry) {
    this.plan = plan;
    this.settings = settings;
    this.layout = layout;
    this.kinematics = new Kinematics(plan.machine(), settings);
    this.drive = drive;
    this.motors = motors;
    this.dry = dry;
  }

  /** The operator's share of full speed. */
  public void setSpeed(double share) {
    speed = share;
  }

  /** Goes to where a cycle begins. */
  public void goHome() {
    later.clear();
    Map<Character, Double> home = kinematics.home();
    home.putAll(kinematics.indexing(1, motors.position()));
    motors.move(home, speed);
    drive.settle();
  }

  /** Forgets the moves noted for an earlier route. */
  public void expect(Route route) {
    later.clear();
    lookAhead(route.first());
  }

  /** Notes moves that may be made on the way to later commands. */
  private void lookAhead(List<Move> moves) {
    for (Move move : moves) {
      if (move instanceof Move.Carry carry) {
        later.putAll(kinematics.carrying(carry.carrier(), carry.offset()));
      } else if (move instanceof Move.Turn turn) {
        Optional<Character> axis = settings.spindle(turn.spindle()).rotation();
        axis.ifPresent(letter -> later.put(letter, Head.withinHalfTurn(turn.degrees())));
      }
    }
  }

  /** There is no vision, so an inspection is no stop. */
  public Result perform(Command command, double carrySpeed) {
    Result result = new Result(new HashSet<>(), new HashSet<>());
    if (command.kind() != Action.Kind.INSPECT) {
      Map<Character, Double> targets = targets(command);
      motors.move(targets, later, speed * carrySpeed);
      later.keySet().removeAll(targets.keySet());
      drive.verify(motors.position());
      if (dry && !command.parts().isEmpty()) {
        drive.dwell(DRY_PAUSE);
      } else if (!dry) {
        act(command, result);
      }
      drive.settle();
    }
    lookAhead(command.then());
    return result;
  }

  private Map<Character, Double> targets(Command command) {
    Action action = command.action();
    Point correction = Point.ZERO;
    double angle = 0;
    if (command.kind() == Action.Kind.PICK) {
      Handled first = command.parts().get(0);
      correction = layout.pickCorrection(feederOf(first).bank(), first.slot());
      angle = settings.feeding().angle(feederOf(first));
    } else if (command.kind() == Action.Kind.PLACE || command.kind() == Action.Kind.LIFT) {
      Placement site = command.parts().get(0).placement();
      correction = layout.siteCorrection(site.position());
      angle = Head.withinHalfTurn(site.rotation()) + layout.board().degrees();
    }
    Map<Character, Double> targets =
        kinematics.meeting(command.gantry().plus(correction), command.carrier(), command.offset());
    if (command.kind() != Action.Kind.PARK) {
      targets.putAll(kinematics.indexing(action.spindle(), motors.position()));
      if (command.kind() != Action.Kind.DISCARD) {
        targets.putAll(turning(action.spindle(), angle));
      }
    }
    return targets;
  }

  private Map<Character, Double> turning(int spindle, double angle) {
    return settings
        .spindle(spindle)
        .rotation()
        .map(r -> Map.of(r, settings.motor(r).allows(angle) ? angle : Head.withinHalfTurn(angle)))
        .orElse(Map.of());
  }

  private void act(Command command, Result result) {
    int number = command.action().spindle();
    switch (command.kind()) {
      case PICK -> command.parts().forEach(part -> pick(command, part, result));
      case PLACE -> release(settings.spindle(number), onBoard(command));
      case LIFT -> {
        grab(settings.spindle(number), onBoard(command));
        checkHolding(number, result);
      }
      case DISCARD -> release(settings.spindle(number), layout.heights().discard());
      case PARK -> {
        drive.settle();
        drive.send(settings.commands().finish());
      }
      case CHANGE, INSPECT -> drive.settle();
    }
  }

  private double onBoard(Command command) {
    return layout.heights().board() + command.parts().get(0).placement().part().height();
  }

  private void pick(Command command, Handled part, Result result) {
    Feeder feeder = feederOf(part);
    if (!part.equals(command.parts().get(0))) {
      // The further spindles of a gang pick go down in turn, each over its own taught slot.
      Point gantry = command.gantry().plus(layout.pickCorrection(feeder.bank(), part.slot()));
      Map<Character, Double> targets =
          kinematics.meeting(gantry, command.carrier(), command.offset());
      targets.putAll(turning(part.spindle(), settings.feeding().angle(feeder)));
      motors.move(targets, speed * slowestPart(command));
      later.keySet().removeAll(targets.keySet());
      drive.verify(motors.position());
    }
    if (drive.awaitFeeder(feeder)) {
      Spindle spindle = settings.spindle(part.spindle());
      grab(spindle, layout.pickHeight(feeder.bank(), part.placement().part()));
      advance(feeder);
      checkHolding(part.spindle(), result);
    } else {
      result.failed().add(part.spindle());
      result.jammed().add(part.spindle());
    }
  }

  private Feeder feederOf(Handled part) {
    return plan.setup().feeders().get(part.feeder());
  }

  private static double slowestPart(Command command) {
    return command.parts().stream().mapToDouble(p -> p.placement().part().speed()).min().orElse(1);
  }

  /** Starts a tape feeder, which then runs while the head is away. A tray has nothing to move. */
  public void advance(Feeder feeder) {
    plan.machine()
        .bank(feeder.bank())
        .ifPresent(bank -> drive.advance(feeder, settings.feeding().time(feeder, bank)));
  }

  /** A bad seal may still be a part, which must not ride on to another site. */
  private void checkHolding(int number, Result result) {
    if (!drive.holdsPart(settings.spindle(number))) {
      result.failed().add(number);
      empty(number);
    }
  }

  /** Lets go over the bin of whatever a spindle may hold. */
  public void empty(int number) {
    Point bin = plan.machine().discard().orElseThrow().at();
    Map<Character, Double> targets =
        kinematics.meeting(plan.machine().gantryFor(number, bin), Command.NO_CARRIER, Point.ZERO);
    targets.putAll(kinematics.indexing(number, motors.position()));
    double slowest = plan.board().parts().stream().mapToDouble(Part::speed).min().orElse(1);
    motors.move(targets, speed * slowest);
    drive.verify(motors.position());
    release(settings.spindle(number), layout.heights().discard());
  }

  private void grab(Spindle spindle, double height) {
    touch(spindle, height, spindle.vacuumOn(), settings.dwell().pick());
  }

  private void release(Spindle spindle, double height) {
    touch(spindle, height, spindle.vacuumOff(), settings.dwell().place());
  }

  private void touch(Spindle spindle, double height, List<String> vacuum, double dwell) {
    stroke(spindle, height, spindle.down());
    drive.send(vacuum);
    drive.dwell(dwell);
    stroke(spindle, layout.heights().travel(), spindle.up());
  }

  private void stroke(Spindle spindle, double height, List<String> withoutMotor) {
    if (spindle.z().isPresent()) {
      motors.move(Map.of(spindle.z().get(), spindle.convert(height)), speed);
      drive.verify(motors.position());
      drive.settle();
    } else {
      drive.settle();
      drive.send(withoutMotor);
      drive.dwell(settings.dwell().stroke());
    }
  }
}
