package org.placewright.board;

import java.util.List;
import org.placewright.support.Decimals;

/** A position or a displacement, in millimetres. */
public record Point(double x, double y) {
  public static final Point ZERO = new Point(0, 0);

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** To the micrometre. */
  public Point rounded() {
    return new Point(Decimals.round(x, 3), Decimals.round(y, 3));
  }

  /** The list must not be empty. */
  public static Point mean(List<Point> points) {
    Point sum = ZERO;
    for (Point point : points) {
      sum = sum.plus(point);
    }
    return new Point(sum.x / points.size(), sum.y / points.size());
  }

  /** Anticlockwise about the origin. */
  public Point turned(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Point(x * cos - y * sin, x * sin + y * cos);
  }

  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
