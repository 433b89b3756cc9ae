package org.placewright.routing.fleet;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.placewright.routing.CostTable;
import org.placewright.routing.Effort;
import org.placewright.routing.GeneralizedTours;
import org.placewright.routing.Groups;
import org.placewright.routing.Indices;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;
import org.placewright.routing.TourPartition;

/**
 * Like vehicles at one depot, which serve one site of each group of customers.
 *
 * @param vehicles the most routes allowed
 * @param needsDelivery whether a route with backhauls must deliver something first
 */
public record Fleet(
    Sites sites, int depot, Groups customers, Loads loads, int vehicles, boolean needsDelivery) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int SPARE_VEHICLES = 3;

  /** Keeps the table of segments within 80 MB, by limiting the stops of a constructed route. */
  private static final int MOST_SEGMENTS = 10_000_000;

  /** Cuts one generalized tour into routes. It knows neither backhauls nor the fleet's size. */
  public Routes partition(boolean fullLoads) {
    List<Integer> tour = Indices.list(GeneralizedTours.quick(sites, customers));
    TourPartition partition = new TourPartition(tour.size(), first -> routeCosts(tour, first));
    TourPartition.Cuts cuts = fullLoads ? partition.fullLoad() : partition.partialLoad();
    return Routes.from(depot, cuts.of(tour), sites);
  }

  /** Whether these routes, each within capacity, also obey the fleet's size and delivery rule. */
  public boolean allows(Routes routes) {
    return routes.routes().size() <= vehicles
        && !(needsDelivery && routes.routes().stream().anyMatch(r -> loads.backhaul(r.get(0)) > 0));
  }

  /**
   * Shortens these routes, which make their deliveries first but may break the other rules. Empty
   * if no routes that obey them all were found.
   */
  public Optional<Routes> improve(Routes start, Effort effort) {
    int used = Math.min(vehicles, start.routes().size() + SPARE_VEHICLES);
    List<Integer> depots = Collections.nCopies(used, depot);
    CostTable costs = new CostTable(sites);
    double load = start.routes().stream().flatMap(List::stream).mapToDouble(loads::amount).sum();
    double price = 3 * Math.max(start.cost(), 1) / Math.max(load, 1);
    Annealing.Outcome best =
        effort.best(
            random ->
                new Annealing(
                        new Draft(costs, customers, loads, depots),
                        new TotalLength(loads.capacity(), needsDelivery, price),
                        random)
                    .run(start.routes(), effort.budget()),
            Annealing.Outcome::score);
    return Optional.of(Routes.from(depot, best.routes(), sites))
        .filter(routes -> Double.isFinite(best.score()));
  }

  private double[] routeCosts(List<Integer> tour, int first) {
    DoubleStream.Builder costs = DoubleStream.builder();
    int at = depot;
    long load = 0;
    double length = 0;
    for (int stops = 0; stops < Math.min(tour.size(), MOST_SEGMENTS / tour.size()); stops++) {
      int site = tour.get((first + stops) % tour.size());
      load += loads.amount(site);
      if (load > loads.capacity() && stops > 0) {
        break;
      }
      length += sites.between(at, site);
      costs.add(length + sites.between(site, depot));
      at = site;
    }
    return costs.build().toArray();
  }
}
