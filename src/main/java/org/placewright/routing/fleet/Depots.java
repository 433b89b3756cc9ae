package org.placewright.routing.fleet;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.routing.CostTable;
import org.placewright.routing.Effort;
import org.placewright.routing.Groups;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;

/**
 * Vehicles without a load limit, each at its own depot or sharing one, judged by the longest route.
 *
 * @param vehicles the depot site of each vehicle
 */
public record Depots(Sites sites, List<Integer> vehicles, List<Integer> customers) {

  /** One route for each vehicle, perhaps empty, costed by the longest. */
  public Routes costed(List<List<Integer>> routes) {
    return new Routes(
        routes,
        IntStream.range(0, routes.size())
            .mapToDouble(vehicle -> sites.roundTrip(vehicles.get(vehicle), routes.get(vehicle)))
            .max()
            .orElse(0));
  }

  /** A short route through these customers. */
  public List<Integer> route(int vehicle, List<Integer> stops) {
    List<Integer> all = Stream.concat(Stream.of(vehicles.get(vehicle)), stops.stream()).toList();
    return Tours.through(sites, all).subList(1, all.size());
  }

  /** Shortens the longest of these routes. */
  public Routes improve(Routes start, Effort effort) {
    CostTable costs = new CostTable(sites);
    Groups groups = Groups.singles(sites, customers);
    Loads none = Loads.units(sites.size(), List.of(), List.of(), 0);
    return effort.best(
        random ->
            costed(
                new Annealing(new Draft(costs, groups, none, vehicles), new LongestRoute(), random)
                    .run(start.routes(), effort.budget())
                    .routes()),
        Routes::cost);
  }
}
