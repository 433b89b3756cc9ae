package org.placewright.formats.profile;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.placewright.board.Point;
import org.placewright.formats.yaml.Numerals;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;

/** Whether the head gets to a place that a profile names, and how to say that it does not. */
public final class Reach {
  private Reach() {}

  public static boolean bySomeSpindle(Machine machine, Point point, Body carrier) {
    for (int spindle = 1; spindle <= machine.head().spindles(); spindle++) {
      if (machine.reaches(spindle, point, carrier)) {
        return true;
      }
    }
    return false;
  }

  static String complaint(Machine machine, String what, Point point) {
    Body gantry = machine.gantry().body();
    return what
        + " is out of reach at ["
        + shown(point.x())
        + ", "
        + shown(point.y())
        + "]: the spindles cover x "
        + span(machine, gantry.x(), Point::x)
        + " and y "
        + span(machine, gantry.y(), Point::y)
        + ".";
  }

  private static String span(Machine machine, Axis axis, ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics offsets =
        machine.head().offsets().stream().mapToDouble(coordinate).summaryStatistics();
    return shown(axis.min() + offsets.getMin()) + " to " + shown(axis.max() + offsets.getMax());
  }

  private static String shown(double millimetres) {
    return Double.isFinite(millimetres)
        ? Numerals.format(Math.rint(millimetres * 1000) / 1000)
        : "any";
  }
}
