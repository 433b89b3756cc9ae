package org.placewright.formats.profile;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.support.Decimals;

/** Says that the head does not get to a place that a profile names. */
final class Reach {
  private Reach() {}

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
    return Double.isFinite(millimetres) ? Decimals.text(millimetres, 3) : "any";
  }
}
