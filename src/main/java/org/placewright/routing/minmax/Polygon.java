package org.placewright.routing.minmax;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A convex polygon, corners anticlockwise. */
public record Polygon(List<Spot> corners) {
  public Polygon {
    corners = List.copyOf(corners);
  }

  /** The rectangle around these spots, with a margin so that it never lacks area. */
  public static Polygon around(List<Spot> spots) {
    DoubleSummaryStatistics xs = spots.stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::y).summaryStatistics();
    double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double margin = span > 0 ? span / 100 : 1;
    return new Polygon(
        List.of(
            new Spot(xs.getMin() - margin, ys.getMin() - margin),
            new Spot(xs.getMax() + margin, ys.getMin() - margin),
            new Spot(xs.getMax() + margin, ys.getMax() + margin),
            new Spot(xs.getMin() - margin, ys.getMax() + margin)));
  }

  public double area() {
    double twice = 0;
    for (int i = 0; i < corners.size(); i++) {
      twice += cross(corners.get(i), after(i), corners.get(0));
    }
    return twice / 2;
  }

  /** The distance to the nearest side's line; negative outside. */
  public double depthOf(Spot spot) {
    double depth = corners.size() < 3 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    for (int i = 0; i < corners.size(); i++) {
      Spot from = corners.get(i);
      double side = Math.hypot(after(i).x() - from.x(), after(i).y() - from.y());
      // A side that is only rounding has no direction.
      if (side > 1e-9 * (1 + Math.abs(from.x()) + Math.abs(from.y()))) {
        depth = Math.min(depth, cross(from, after(i), spot) / side);
      }
    }
    return depth;
  }

  /** The part that reaches no farther than {@code level} along a heading. */
  Polygon upTo(double heading, double level) {
    Spot normal = Spot.heading(heading);
    List<Spot> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      double here = corners.get(i).dot(normal) - level;
      double next = after(i).dot(normal) - level;
      if (here <= 0) {
        kept.add(corners.get(i));
      }
      if ((here < 0 && next > 0) || (here > 0 && next < 0)) {
        kept.add(corners.get(i).toward(after(i), here / (here - next)));
      }
    }
    return new Polygon(kept);
  }

  Polygon beyond(double heading, double level) {
    return upTo(heading + Math.PI, -level);
  }

  /** The part between two rays from an apex, at most half a turn apart, anticlockwise. */
  Polygon wedge(Spot apex, double from, double to) {
    double right = from - Math.PI / 2;
    double left = to + Math.PI / 2;
    return upTo(right, apex.dot(Spot.heading(right))).upTo(left, apex.dot(Spot.heading(left)));
  }

  private Spot after(int corner) {
    return corners.get((corner + 1) % corners.size());
  }

  private static double cross(Spot from, Spot to, Spot spot) {
    return (to.x() - from.x()) * (spot.y() - from.y())
        - (to.y() - from.y()) * (spot.x() - from.x());
  }
}
