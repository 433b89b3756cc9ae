package org.placewright.routing;

/** The cost of going between two nodes, the same in both directions. */
@FunctionalInterface
public interface Costs {
  double between(int from, int to);

  /** The cost of visiting these nodes in order and returning to the first. */
  default double around(int[] tour) {
    double sum = 0;
    for (int i = 0; tour.length > 1 && i < tour.length; i++) {
      sum += between(tour[i], tour[(i + 1) % tour.length]);
    }
    return sum;
  }
}
