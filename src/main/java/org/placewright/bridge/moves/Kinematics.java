package org.placewright.bridge.moves;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.settings.Spindle;
import org.placewright.execution.rig.Command;
import org.placewright.machine.Axis;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;

/** Turns places in the machine into positions of the controller's axes. */
public record Kinematics(Machine machine, RigSettings settings) {
  /** Every nozzle at travel height. */
  public Map<Character, Double> raised() {
    Map<Character, Double> targets = new HashMap<>();
    for (Spindle spindle : settings.spindles()) {
      spindle.z().ifPresent(z -> targets.put(z, spindle.convert(settings.heights().travel())));
    }
    return targets;
  }

  /** How a cycle begins: raised, gantry at home, and every other axis at zero. */
  public Map<Character, Double> home() {
    Map<Character, Double> targets = new HashMap<>();
    settings.motors().keySet().forEach(letter -> targets.put(letter, 0.0));
    targets.putAll(raised());
    targets.putAll(meeting(machine.gantry().home(), Command.NO_CARRIER, Point.ZERO));
    return targets;
  }

  /**
   * The gantry and a carrier, numbered as in {@link Command}. A plan may have them meet at the very
   * end of the gantry's travel; what a correction adds beyond that is left to the carrier.
   */
  public Map<Character, Double> meeting(Point gantry, int carrier, Point offset) {
    Map<Character, Double> targets = new HashMap<>();
    meet(targets, 'X', gantry.x(), axisX(carrier), offset.x());
    meet(targets, 'Y', gantry.y(), axisY(carrier), offset.y());
    return targets;
  }

  private void meet(
      Map<Character, Double> targets,
      char arm,
      double position,
      Optional<Character> carrier,
      double offset) {
    Axis axis = settings.motor(arm);
    double reached = carrier.isEmpty() ? position : axis.clamp(position);
    targets.put(arm, reached);
    carrier.ifPresent(letter -> targets.put(letter, offset + reached - position));
  }

  /** A carrier alone. */
  Map<Character, Double> carrying(int carrier, Point offset) {
    Map<Character, Double> targets = new HashMap<>();
    axisX(carrier).ifPresent(letter -> targets.put(letter, offset.x()));
    axisY(carrier).ifPresent(letter -> targets.put(letter, offset.y()));
    return targets;
  }

  /** Brings a revolver's spindle down the shorter way round; empty for an inline head. */
  public Map<Character, Double> indexing(int spindle, Map<Character, Double> position) {
    if (settings.axes().index().isEmpty()) {
      return Map.of();
    }
    char letter = settings.axes().index().get();
    double now = position.getOrDefault(letter, 0.0);
    double angle = 360.0 * (spindle - 1) / machine.head().spindles();
    return Map.of(letter, now + Head.withinHalfTurn(angle - now));
  }

  /** Where a spindle's tip is over a carrier, as if that carrier stood at zero. */
  public Point tipOver(int carrier, int spindle, Map<Character, Double> position) {
    Point gantry = new Point(position.getOrDefault('X', 0.0), position.getOrDefault('Y', 0.0));
    Point offset =
        new Point(
            axisX(carrier).map(position::get).orElse(0.0),
            axisY(carrier).map(position::get).orElse(0.0));
    return gantry.plus(machine.head().offset(spindle)).minus(offset);
  }

  /** The carrier of a bank or a tray. */
  public int carrierOf(String source) {
    return machine.bank(source).map(machine.banks()::indexOf).orElse(Command.NO_CARRIER);
  }

  private Optional<Character> axisX(int carrier) {
    if (carrier >= 0) {
      return Optional.ofNullable(settings.axes().banks().get(machine.banks().get(carrier).name()));
    }
    return carrier == Command.TABLE ? settings.axes().tableX() : Optional.empty();
  }

  private Optional<Character> axisY(int carrier) {
    return carrier == Command.TABLE ? settings.axes().tableY() : Optional.empty();
  }
}
