package org.placewright.routing.minmax;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.routing.Distance;
import org.placewright.routing.Indices;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;
import org.placewright.routing.TreeBound;
import org.placewright.routing.fleet.Depots;
import org.placewright.support.Budget;

/** The two constructions for the min-max multi-depot problem, and the bounds on its optimum. */
public final class MinMax {
  private static final double TOLERANCE = 0.25;
  private static final int ROUNDS = 10;

  private MinMax() {}

  /** The assignment LP on distances from the depots, rebalanced by tour length. */
  public static Routes byLoadBalancing(Depots problem, Budget budget) {
    List<Spot> customers = spots(problem, problem.customers());
    List<Spot> depots = spots(problem, problem.vehicles());
    Polygon region = Polygon.around(Stream.concat(customers.stream(), depots.stream()).toList());
    List<Spot> vehicles = ConvexPartition.spread(depots, region);
    Distance distance = problem.sites().distance();
    double[][] cost =
        customers.stream()
            .map(c -> vehicles.stream().mapToDouble(v -> distance.of(c.x() - v.x(), c.y() - v.y())))
            .map(DoubleStream::toArray)
            .toArray(double[][]::new);
    LoadBalancing.Workload length =
        (vehicle, share) ->
            problem
                .sites()
                .roundTrip(problem.vehicles().get(vehicle), route(problem, vehicle, share));
    Budget rounds = Budget.ofIterations(ROUNDS, () -> budget.isSpent(0));
    return routes(problem, LoadBalancing.balance(cost, vehicles.size(), length, TOLERANCE, rounds));
  }

  /** Each vehicle tours its piece of an equitable convex partition. */
  public static Routes byConvexPartition(Depots problem) {
    return routes(
        problem,
        ConvexPartition.shares(
            spots(problem, problem.customers()), spots(problem, problem.vehicles())));
  }

  /**
   * No longest route is shorter: (tour of everything - tour of the depots) / vehicles, with a tree
   * for the first tour; or the way to the remotest customer and back.
   */
  public static double lowerBound(Depots problem) {
    Sites sites = problem.sites();
    List<Integer> depots = problem.vehicles().stream().distinct().toList();
    int[] all =
        Indices.array(Stream.concat(depots.stream(), problem.customers().stream()).toList());
    double shared =
        TreeBound.ofPath(sites.subset(all))
            - sites.around(Indices.array(Tours.through(sites, depots)));
    double remotest =
        problem.customers().stream()
            .mapToDouble(
                c -> depots.stream().mapToDouble(d -> sites.between(c, d)).min().orElseThrow())
            .max()
            .orElse(0);
    return Math.max(shared / problem.vehicles().size(), 2 * remotest);
  }

  private static Routes routes(Depots problem, List<List<Integer>> shares) {
    return problem.costed(
        IntStream.range(0, shares.size()).mapToObj(v -> route(problem, v, shares.get(v))).toList());
  }

  private static List<Integer> route(Depots problem, int vehicle, List<Integer> share) {
    return problem.route(vehicle, share.stream().map(problem.customers()::get).toList());
  }

  private static List<Spot> spots(Depots problem, List<Integer> sites) {
    return sites.stream().map(s -> new Spot(problem.sites().x(s), problem.sites().y(s))).toList();
  }
}
