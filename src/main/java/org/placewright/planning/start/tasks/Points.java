package org.placewright.planning.start.tasks;

import java.util.List;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.routing.Distance;
import org.placewright.routing.Sites;

/** Sums over points. */
public final class Points {
  private Points() {}

  public static Point mean(List<Point> points) {
    Point sum = Point.ZERO;
    for (Point point : points) {
      sum = sum.plus(point);
    }
    return new Point(sum.x() / points.size(), sum.y() / points.size());
  }

  public static Sites sites(List<Point> points, Distance distance) {
    return new Sites(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        distance);
  }

  /** With the gantry's times as costs. */
  public static Sites sites(List<Point> points, Machine machine) {
    return sites(points, (dx, dy) -> machine.gantryTime(dx, dy, 1));
  }
}
