package org.placewright.planning;

import java.util.List;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.routing.Sites;

/** Gives the routing algorithms a machine's points, with seconds of gantry travel as distance. */
public final class TravelTimes {
  private TravelTimes() {}

  public static Sites between(List<Point> points, Machine machine) {
    return new Sites(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        (dx, dy) -> machine.gantryTime(dx, dy, 1));
  }
}
