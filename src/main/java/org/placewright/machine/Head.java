package org.placewright.machine;

import java.util.List;
import java.util.Optional;
import org.placewright.board.Point;

/**
 * The spindles, counted from 1.
 *
 * @param offsets each spindle's position from the gantry; all zero on a revolver
 * @param indexTime seconds for one step of a revolver; zero on an inline head
 * @param rotation each spindle's own turning axis, in degrees. It stands at 0 for picks and nozzle
 *     changes, and at the part's angle for inspecting, placing and lifting. Absent: turning is
 *     free.
 * @param clearance the free radius that a descending nozzle needs; a part within it of a taller
 *     neighbour is placed first. Zero: no such rule.
 */
public record Head(
    Kind kind,
    List<Point> offsets,
    double indexTime,
    boolean gangPick,
    double pickTime,
    double placeTime,
    Optional<Axis> rotation,
    double clearance) {

  /** How the spindles are arranged. */
  public enum Kind {
    INLINE,
    REVOLVER
  }

  public Head {
    offsets = List.copyOf(offsets);
  }

  public int spindles() {
    return offsets.size();
  }

  public Point offset(int spindle) {
    return offsets.get(spindle - 1);
  }

  /** Seconds until spindle {@code to} is the working one, turning the shorter way. */
  public double indexTime(int from, int to) {
    int steps = Math.abs(from - to);
    return Math.min(steps, spindles() - steps) * indexTime;
  }

  /** Seconds for a spindle to turn between two part angles, each taken within ±180°. */
  public double turnTime(double fromDegrees, double toDegrees) {
    return rotation.isEmpty()
        ? 0
        : rotation.get().time(withinHalfTurn(toDegrees) - withinHalfTurn(fromDegrees));
  }

  /** The same angle, above -180° and at most 180°. */
  public static double withinHalfTurn(double degrees) {
    double angle = Math.IEEEremainder(degrees, 360);
    return angle == -180 ? 180 : angle;
  }
}
