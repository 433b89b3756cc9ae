package org.placewright.routing.pickup;

import java.util.List;
import org.placewright.routing.Costs;
import org.placewright.routing.Transportation;

/** The shortest edge between two sets of sites. */
record Link(int from, int to, double length) {

  static Link between(List<Integer> some, List<Integer> others, Costs costs) {
    Link best = new Link(some.get(0), others.get(0), Double.POSITIVE_INFINITY);
    for (int from : some) {
      for (int to : others) {
        double length = costs.between(from, to);
        best = length < best.length ? new Link(from, to, length) : best;
      }
    }
    return best;
  }

  /** For each of the first sets, the one of the second that a least-cost matching gives it. */
  static int[] match(List<List<Integer>> some, List<List<Integer>> others, Costs costs) {
    return Transportation.match(
        some.stream()
            .map(a -> others.stream().mapToDouble(b -> between(a, b, costs).length).toArray())
            .toArray(double[][]::new));
  }
}
