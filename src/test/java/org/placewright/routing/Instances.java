package org.placewright.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.placewright.support.Budget;

/** Seeded points, and exhaustive search over their orders. */
public final class Instances {
  private Instances() {}

  public static Sites sites(long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Sites(
        random.doubles(count, 0, 100).toArray(),
        random.doubles(count, 0, 100).toArray(),
        Distance.EUCLIDEAN);
  }

  public static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  public static Effort effort(int iterations) {
    return new Effort(Budget.ofIterations(iterations), 1, 1);
  }

  public static List<Integer> stops(Routes routes) {
    return routes.routes().stream().flatMap(List::stream).toList();
  }

  /** The least cost over every order of these items. */
  public static double least(List<Integer> items, ToDoubleFunction<List<Integer>> cost) {
    return least(new ArrayList<>(items), 0, cost);
  }

  /** The least cost over every way to order these items and cut them into routes. */
  public static double leastOfRoutes(List<Integer> items, ToDoubleFunction<List<Integer>> route) {
    return least(
        items,
        order -> {
          double[] upTo = new double[order.size() + 1];
          for (int end = 1; end < upTo.length; end++) {
            upTo[end] = Double.POSITIVE_INFINITY;
            for (int first = 0; first < end; first++) {
              upTo[end] =
                  Math.min(upTo[end], upTo[first] + route.applyAsDouble(order.subList(first, end)));
            }
          }
          return upTo[order.size()];
        });
  }

  private static double least(
      List<Integer> order, int fixed, ToDoubleFunction<List<Integer>> cost) {
    double least = fixed == order.size() ? cost.applyAsDouble(order) : Double.POSITIVE_INFINITY;
    for (int next = fixed; next < order.size(); next++) {
      Collections.swap(order, fixed, next);
      least = Math.min(least, least(order, fixed + 1, cost));
      Collections.swap(order, fixed, next);
    }
    return least;
  }
}
