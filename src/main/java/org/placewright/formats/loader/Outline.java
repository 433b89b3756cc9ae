package org.placewright.formats.loader;

import java.util.List;
import org.placewright.board.Point;

/**
 * A rectangle in a file's coordinates.
 *
 * @param corner the lower left one
 */
public record Outline(Point corner, Point size) {
  static Outline around(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double low = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      right = Math.max(right, point.x());
      low = Math.min(low, point.y());
      high = Math.max(high, point.y());
    }
    return new Outline(new Point(left, low), new Point(right - left, high - low));
  }

  Point farCorner() {
    return corner.plus(size);
  }

  boolean contains(Point point, double margin) {
    Point inside = point.minus(corner);
    return inside.x() >= -margin
        && inside.y() >= -margin
        && inside.x() <= size.x() + margin
        && inside.y() <= size.y() + margin;
  }
}
