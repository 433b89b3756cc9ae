package org.placewright.routing;

import java.util.List;

/** The stops of each route in order, depots left out, and what they cost. */
public record Routes(List<List<Integer>> routes, double cost) {
  public Routes {
    routes = routes.stream().map(List::copyOf).toList();
  }

  /** The routes that have stops, costed by their total length from one depot. */
  public static Routes from(int depot, List<List<Integer>> routes, Costs costs) {
    List<List<Integer>> used = routes.stream().filter(route -> !route.isEmpty()).toList();
    return new Routes(used, used.stream().mapToDouble(r -> costs.roundTrip(depot, r)).sum());
  }

  /** One closed tour with no depot. */
  public static Routes ofTour(int[] tour, Costs costs) {
    return new Routes(List.of(Indices.list(tour)), costs.around(tour));
  }
}
