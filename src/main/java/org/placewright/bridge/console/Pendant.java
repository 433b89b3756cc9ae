package org.placewright.bridge.console;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.placewright.board.Point;
import org.placewright.bridge.Controller;
import org.placewright.bridge.LiveDrive;
import org.placewright.bridge.moves.Kinematics;
import org.placewright.bridge.moves.Motors;
import org.placewright.bridge.settings.Gcode;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.settings.Spindle;
import org.placewright.execution.rig.Command;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;

/** A homed machine under a person's hand, one spindle at a time. */
public final class Pendant {
  private static final double SPEED = 0.5;

  /** After a sideways step up to this long, a lowered nozzle goes back to its height. */
  private static final double FINE_STEP = 1;

  private final Machine machine;
  private final RigSettings settings;
  private final Kinematics kinematics;
  private final LiveDrive drive;
  private final Motors motors;
  private int number = 1;
  private boolean cylinderDown;

  public Pendant(Machine machine, Controller.Homed homed) {
    this.machine = machine;
    settings = homed.settings();
    kinematics = new Kinematics(machine, settings);
    drive = homed.drive();
    motors = homed.motors();
  }

  /** Raises the nozzles and goes to where a cycle begins. */
  public void park() {
    raise();
    number = 1;
    Map<Character, Double> home = kinematics.home();
    home.putAll(kinematics.indexing(1, motors.position()));
    move(home);
  }

  void select(int spindle) {
    if (spindle < 1 || spindle > machine.head().spindles()) {
      throw new BadInputException("The spindles are 1 to " + machine.head().spindles() + ".");
    }
    raise();
    move(kinematics.indexing(spindle, motors.position()));
    number = spindle;
  }

  /** Brings a tip over a point that rides on a carrier; another spindle's if this one's cannot. */
  void goOver(int carrier, Point point) {
    if (!machine.reaches(number, point, Body.FIXED)) {
      IntStream.rangeClosed(1, machine.head().spindles())
          .filter(other -> machine.reaches(other, point, Body.FIXED))
          .findFirst()
          .ifPresent(this::select);
    }
    raise();
    move(kinematics.meeting(machine.gantryFor(number, point), carrier, Point.ZERO));
  }

  /** Where the tip is over a carrier, as if that stood at zero. */
  Point tipOver(int carrier) {
    return kinematics.tipOver(carrier, number, motors.position());
  }

  /** The tip's height; nothing for a spindle without a motor. */
  Optional<Double> height() {
    return spindle().z().map(z -> spindle().convert(motors.at(z)));
  }

  /** Steps x, y, z (the tip's height), r (its angle), or any other axis by its letter. */
  void jog(char name, double step) {
    if (name == 'Z') {
      char z = spindle().z().orElseThrow(() -> lacks("a motor that lowers it; use down and up"));
      move(Map.of(z, spindle().convert(height().orElseThrow() + step)));
    } else if (name == 'R') {
      char r = spindle().rotation().orElseThrow(() -> lacks("a rotation axis"));
      move(Map.of(r, motors.at(r) + step));
    } else if (settings.motors().containsKey(name)) {
      sideways(name, step);
    } else {
      throw new BadInputException("This rig has no axis " + name + ".");
    }
  }

  private void sideways(char axis, double step) {
    Optional<Double> height = height();
    boolean wasDown = cylinderDown;
    // Above the safe window of a seesaw, the other nozzle is the low one.
    boolean low =
        wasDown
            || settings.spindles().stream()
                .anyMatch(s -> s.z().filter(z -> isLow(s, z)).isPresent());
    if (low) {
      raise();
    }
    move(Map.of(axis, motors.at(axis) + step));
    if (low && Math.abs(step) <= FINE_STEP) {
      height.ifPresent(was -> jog('Z', was - height().orElseThrow()));
      if (wasDown) {
        lower();
      }
    }
  }

  private boolean isLow(Spindle spindle, char z) {
    return spindle.convert(motors.at(z)) < settings.heights().safe();
  }

  void raise() {
    if (cylinderDown) {
      drive.send(spindle().up());
      drive.dwell(settings.dwell().stroke());
      cylinderDown = false;
    }
    move(kinematics.raised());
  }

  void lower() {
    if (spindle().z().isPresent()) {
      throw new BadInputException("A motor lowers this spindle. Step it down, as in z-1.");
    }
    drive.send(spindle().down());
    drive.dwell(settings.dwell().stroke());
    cylinderDown = true;
  }

  void vacuum(boolean on) {
    drive.send(on ? spindle().vacuumOn() : spindle().vacuumOff());
  }

  String readVacuum() {
    if (spindle().readVacuum().isEmpty() || settings.sensor().isEmpty()) {
      throw lacks("a vacuum sensor");
    }
    double reading = drive.readVacuum(spindle());
    boolean holding = settings.sensor().get().meansHolding(reading);
    return Gcode.number(reading)
        + (holding ? ", which counts as a part" : ", which counts as none");
  }

  String describe() {
    Point tip = tipOver(Command.NO_CARRIER);
    return String.format(Locale.ROOT, "spindle %d  x %.3f  y %.3f", number, tip.x(), tip.y())
        + height().map(z -> String.format(Locale.ROOT, "  z %.2f", z)).orElse("")
        + (cylinderDown ? "  down" : "");
  }

  private void move(Map<Character, Double> targets) {
    motors.move(targets, SPEED);
    drive.verify(motors.position());
    drive.settle();
  }

  private Spindle spindle() {
    return settings.spindle(number);
  }

  private BadInputException lacks(String what) {
    return new BadInputException("Spindle " + number + " is without " + what + ".");
  }
}
