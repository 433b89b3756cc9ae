package org.placewright.machine;

import java.util.List;
import org.placewright.board.Point;

/** A rectangle that holds every position the gantry may have for some work. */
public record Region(double left, double right, double bottom, double top) {
  public static Region around(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = left;
    double top = right;
    for (Point point : points) {
      left = Math.min(left, point.x());
      right = Math.max(right, point.x());
      bottom = Math.min(bottom, point.y());
      top = Math.max(top, point.y());
    }
    return new Region(left, right, bottom, top);
  }

  /** Where the gantry stands to have any spindle over any of these points, at any offset. */
  public Region workedOn(Body carrier, Region spindles) {
    return new Region(
        left + carrier.x().min() - spindles.right,
        right + carrier.x().max() - spindles.left,
        bottom + carrier.y().min() - spindles.top,
        top + carrier.y().max() - spindles.bottom);
  }

  /** The shortest displacement between the two, without signs. */
  public Point gapTo(Region other) {
    return new Point(
        Math.max(0, Math.max(left - other.right, other.left - right)),
        Math.max(0, Math.max(bottom - other.top, other.bottom - top)));
  }
}
