package org.placewright.routing.pickup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.placewright.routing.Sites;
import org.placewright.routing.fleet.Loads;

/** The modified circular regional partitioning: sectors round the depot, cut by circles. */
final class CircularRegions {
  private final Sites sites;
  private final int depot;
  private final Loads loads;
  private final List<List<Integer>> regions = new ArrayList<>();

  private CircularRegions(Sites sites, int depot, Loads loads) {
    this.sites = sites;
    this.depot = depot;
    this.loads = loads;
  }

  /**
   * With unit loads, every region but perhaps the last fills a vehicle. Larger loads are never
   * split, so a region ends when the next customer does not fit.
   */
  static List<List<Integer>> of(Sites sites, int depot, Loads loads, List<Integer> customers) {
    return customers.isEmpty()
        ? List.of()
        : new CircularRegions(sites, depot, loads).divide(customers);
  }

  private List<List<Integer>> divide(List<Integer> customers) {
    double radial = customers.stream().mapToDouble(c -> loads.amount(c) * radius(c)).sum();
    double farthest = customers.stream().mapToDouble(this::radius).max().orElseThrow();
    double wanted = Math.ceil(Math.sqrt(Math.PI * radial / (3.0 * loads.capacity() * farthest)));
    int perSector = (customers.size() - 1) / Math.max(1, (int) wanted) + 1;
    List<Integer> round = sorted(customers, this::bearing);
    List<Integer> innermost = new ArrayList<>();
    for (int first = 0; first < round.size(); first += perSector) {
      List<Integer> sector = round.subList(first, Math.min(round.size(), first + perSector));
      innermost.addAll(fillRegions(sorted(sector, customer -> -radius(customer))));
    }
    List<Integer> rest = fillRegions(sorted(innermost, this::bearing));
    if (!rest.isEmpty()) {
      regions.add(rest);
    }
    return regions;
  }

  /** Returns the customers at the end, who do not fill a vehicle. */
  private List<Integer> fillRegions(List<Integer> customers) {
    int first = 0;
    long load = 0;
    for (int i = 0; i < customers.size(); i++) {
      load += loads.amount(customers.get(i));
      int next = i + 1 < customers.size() ? loads.amount(customers.get(i + 1)) : 1;
      if (load + next > loads.capacity()) {
        regions.add(customers.subList(first, i + 1));
        first = i + 1;
        load = 0;
      }
    }
    return customers.subList(first, customers.size());
  }

  private static List<Integer> sorted(List<Integer> customers, ToDoubleFunction<Integer> key) {
    return customers.stream().sorted(Comparator.comparingDouble(key)).toList();
  }

  private double radius(int customer) {
    return sites.between(depot, customer);
  }

  private double bearing(int customer) {
    return Math.atan2(sites.y(customer) - sites.y(depot), sites.x(customer) - sites.x(depot));
  }
}
