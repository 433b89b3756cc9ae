package org.placewright.planning.start.tasks;

import java.util.List;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.routing.Distance;
import org.placewright.routing.Sites;

/** Gives the routing algorithms a machine's points. */
public final class Points {
  private Points() {}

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
