package org.placewright.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

  /** The cost of visiting these stops in order, from a depot and back. */
  default double roundTrip(int depot, List<Integer> stops) {
    return around(
        IntStream.concat(IntStream.of(depot), Arrays.stream(Indices.array(stops))).toArray());
  }
}
