package org.placewright.routing;

/** The cost of a move in the plane. It ignores signs, and never falls as either side grows. */
@FunctionalInterface
public interface Distance {
  Distance EUCLIDEAN = (dx, dy) -> Math.sqrt(dx * dx + dy * dy);

  double of(double dx, double dy);
}
