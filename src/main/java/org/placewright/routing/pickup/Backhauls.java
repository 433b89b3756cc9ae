package org.placewright.routing.pickup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.routing.Effort;
import org.placewright.routing.Groups;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;
import org.placewright.routing.Transportation;
import org.placewright.routing.fleet.Fleet;
import org.placewright.routing.fleet.Loads;

/**
 * Routes from one depot that deliver first and then collect: circular regional partitioning with
 * delivery and backhaul, and its lower bound.
 */
public record Backhauls(Sites sites, int depot, List<Integer> customers, Loads loads) {
  private static final int MOST_UNITS_ASSIGNED = 1000;

  /** Partitions each kind of customer into regions, and pairs the regions at least cost. */
  public Routes regional() {
    List<List<Integer>> out = new ArrayList<>(CircularRegions.of(sites, depot, loads, kind(false)));
    List<List<Integer>> back = new ArrayList<>(CircularRegions.of(sites, depot, loads, kind(true)));
    List<List<Integer>> routes = new ArrayList<>();
    boolean moreOut = units(kind(false)) >= units(kind(true));
    List<List<Integer>> larger = moreOut ? out : back;
    List<List<Integer>> smaller = moreOut ? back : out;
    // The part-filled regions lie near the depot and stay out of the assignment.
    if (endsPartFilled(smaller)) {
      routes.add(route(takeLast(out), takeLast(back)));
    } else if (endsPartFilled(larger)) {
      List<Integer> alone = takeLast(larger);
      routes.add(moreOut ? route(alone, List.of(depot)) : route(List.of(depot), alone));
    }
    while (out.size() != back.size()) {
      (out.size() < back.size() ? out : back).add(List.of(depot));
    }
    int[] partner = Link.match(out, back, sites);
    for (int region = 0; region < partner.length; region++) {
      routes.add(route(out.get(region), back.get(partner[region])));
    }
    return Routes.from(depot, routes, sites);
  }

  /** These routes, or shorter ones. A route may have backhauls alone. */
  public Routes improve(Routes start, Effort effort) {
    return new Fleet(sites, depot, Groups.singles(sites, customers), loads, Fleet.UNLIMITED, false)
        .improve(start, effort)
        .orElse(start);
  }

  /**
   * (Radial distances + the least assignment of delivery units to backhaul units) / capacity. It
   * holds for every order of stops if the distance obeys the triangle inequality. Beyond a thousand
   * units, each goes to its nearest partner instead, which can only be less.
   */
  public double lowerBound() {
    boolean moreOut = units(kind(false)) >= units(kind(true));
    List<Integer> larger = kind(!moreOut);
    List<Integer> partners = new ArrayList<>(kind(moreOut));
    long surplus = units(larger) - units(partners);
    if (surplus > 0) {
      partners.add(depot);
    }
    double radial = customers.stream().mapToDouble(c -> loads.amount(c) * radius(c)).sum();
    double assigned =
        units(larger) <= MOST_UNITS_ASSIGNED
            ? leastAssignment(larger, partners, (int) surplus)
            : larger.stream()
                .mapToDouble(
                    c -> loads.amount(c) * Link.between(List.of(c), partners, sites).length())
                .sum();
    return (radial + assigned) / loads.capacity();
  }

  private double leastAssignment(List<Integer> larger, List<Integer> partners, int atDepot) {
    List<double[]> rows = new ArrayList<>();
    for (int customer : larger) {
      double[] row = partners.stream().mapToDouble(p -> sites.between(customer, p)).toArray();
      rows.addAll(Collections.nCopies(loads.amount(customer), row));
    }
    int[] quota = partners.stream().mapToInt(p -> p == depot ? atDepot : loads.amount(p)).toArray();
    int[] partner = Transportation.assign(rows.toArray(double[][]::new), quota);
    return IntStream.range(0, partner.length).mapToDouble(u -> rows.get(u)[partner[u]]).sum();
  }

  /** Either region may be the depot alone. */
  private List<Integer> route(List<Integer> deliveries, List<Integer> backhauls) {
    int nearest = Link.between(List.of(depot), deliveries, sites).to();
    List<Integer> route = new ArrayList<>(tourFrom(nearest, deliveries));
    route.addAll(tourFrom(Link.between(deliveries, backhauls, sites).to(), backhauls));
    route.removeIf(site -> site == depot);
    return route;
  }

  private List<Integer> tourFrom(int first, List<Integer> region) {
    List<Integer> tour = new ArrayList<>(Tours.through(sites, region));
    Collections.rotate(tour, -tour.indexOf(first));
    return tour;
  }

  private boolean endsPartFilled(List<List<Integer>> regions) {
    return !regions.isEmpty() && units(regions.get(regions.size() - 1)) < loads.capacity();
  }

  private List<Integer> takeLast(List<List<Integer>> regions) {
    return regions.isEmpty() ? List.of(depot) : regions.remove(regions.size() - 1);
  }

  private List<Integer> kind(boolean backhaul) {
    return customers.stream().filter(c -> (loads.backhaul(c) > 0) == backhaul).toList();
  }

  private long units(List<Integer> some) {
    return some.stream().mapToLong(loads::amount).sum();
  }

  private double radius(int customer) {
    return sites.between(depot, customer);
  }
}
