package org.placewright.routing.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.placewright.routing.Distance;
import org.placewright.routing.Effort;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;
import org.placewright.routing.fleet.Fleet;
import org.placewright.routing.pickup.Backhauls;

/**
 * The least total length for a fleet: capacitated, generalized, or with backhauls.
 *
 * @param metric a distance that obeys the triangle inequality, as the rounded one does not
 * @param rounding the most by which the fleet's own distance falls short of the metric
 */
public record FleetProblem(Fleet fleet, Distance metric, double rounding) implements Problem {

  @Override
  public String kind() {
    if (isGeneralized()) {
      return "gvrp";
    }
    return hasBackhauls() ? "vrpb" : "cvrp";
  }

  @Override
  public List<Method> methods() {
    if (isGeneralized()) {
      return List.of(Method.SEARCH, Method.FULL_LOAD, Method.PARTIAL_LOAD);
    }
    return hasBackhauls()
        ? List.of(Method.SEARCH, Method.REGIONS)
        : List.of(Method.SEARCH, Method.FULL_LOAD, Method.PARTIAL_LOAD, Method.REGIONS);
  }

  @Override
  public Optional<Routes> solve(Method method, Effort effort) {
    boolean regional = method == Method.REGIONS || hasBackhauls();
    Routes built =
        regional
            ? backhauls(fleet.sites()).regional()
            : fleet.partition(method == Method.FULL_LOAD);
    return method == Method.SEARCH
        ? fleet.improve(built, effort)
        : Optional.of(built).filter(fleet::allows);
  }

  /** Routes have at most two edges for each customer, and each may be rounded down. */
  @Override
  public OptionalDouble lowerBound() {
    if (isGeneralized()) {
      return OptionalDouble.empty();
    }
    double exact = backhauls(fleet.sites().measuredBy(metric)).lowerBound();
    return OptionalDouble.of(Math.max(0, exact - 2 * rounding * fleet.customers().count()));
  }

  private Backhauls backhauls(Sites sites) {
    return new Backhauls(sites, fleet.depot(), customerSites().boxed().toList(), fleet.loads());
  }

  private boolean isGeneralized() {
    return customerSites().count() > fleet.customers().count();
  }

  private boolean hasBackhauls() {
    return customerSites().anyMatch(site -> fleet.loads().backhaul(site) > 0);
  }

  private IntStream customerSites() {
    return IntStream.range(0, fleet.sites().size()).filter(site -> fleet.customers().of(site) >= 0);
  }
}
