package org.placewright.routing.pickup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.placewright.routing.Indices;
import org.placewright.routing.Instances;
import org.placewright.routing.Routes;
import org.placewright.routing.fleet.Loads;

class BackhaulsTest {
  @Test
  void searchEqualsBruteForceAndTheBoundStaysBelow() {
    for (int seed = 0; seed < 30; seed++) {
      int size = seed % 7;
      Backhauls problem =
          problem(seed, new SplittableRandom(seed).nextInt(size + 1), size, 1 + seed % 3);
      double optimum =
          Instances.leastOfRoutes(
              problem.customers(),
              route ->
                  isLegal(problem, route)
                      ? problem.sites().roundTrip(0, route)
                      : Double.POSITIVE_INFINITY);
      Routes best = problem.improve(problem.regional(), Instances.effort(2000));
      assertThat(best.routes()).allMatch(route -> isLegal(problem, route));
      assertThat(best.cost()).isCloseTo(optimum, within(1e-3));
      assertThat(problem.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
      if (problem.loads().capacity() == 1) {
        assertThat(problem.lowerBound()).isCloseTo(optimum, within(1e-9));
      }
    }
  }

  @Test
  void regionsUseTheFewestVehiclesAndObeyTheUpperBound() {
    for (int seed = 0; seed < 24; seed++) {
      int capacity = 2 + seed % 6;
      int deliveries = 7 * seed;
      Backhauls problem = problem(seed, deliveries, 170, capacity);
      Routes routes = problem.regional();
      assertThat(Instances.stops(routes)).containsExactlyInAnyOrderElementsOf(problem.customers());
      assertThat(routes.routes())
          .allMatch(route -> isLegal(problem, route))
          .hasSize((Math.max(deliveries, 170 - deliveries) + capacity - 1) / capacity);
      // Theorems 2 and 3 together: the bound, 1.5 tours of each region, and six radii.
      double radius =
          problem.customers().stream()
              .mapToDouble(c -> problem.sites().between(0, c))
              .max()
              .orElseThrow();
      double tours =
          routes.routes().stream()
              .flatMap(
                  r ->
                      r.stream()
                          .collect(Collectors.partitioningBy(c -> c <= deliveries))
                          .values()
                          .stream())
              .mapToDouble(region -> problem.sites().around(Indices.array(region)))
              .sum();
      assertThat(routes.cost())
          .isBetween(problem.lowerBound(), problem.lowerBound() + 1.5 * tours + 6 * radius);
    }
  }

  @Test
  void largerLoadsAreNeverSplitOrOverloaded() {
    int[] amounts = new SplittableRandom(1).ints(81, 1, 10).toArray();
    int[] out = IntStream.range(0, 81).map(i -> i % 2 * amounts[i]).toArray();
    int[] back = IntStream.range(0, 81).map(i -> i == 0 ? 0 : amounts[i] - out[i]).toArray();
    Backhauls problem =
        new Backhauls(Instances.sites(1, 81), 0, Instances.range(1, 81), new Loads(out, back, 15));
    Routes routes = problem.regional();
    assertThat(Instances.stops(routes)).containsExactlyInAnyOrderElementsOf(problem.customers());
    assertThat(routes.routes()).allMatch(route -> isLegal(problem, route));
  }

  private static Backhauls problem(int seed, int deliveries, int size, int capacity) {
    Loads loads =
        Loads.units(
            size + 1,
            Instances.range(1, deliveries + 1),
            Instances.range(deliveries + 1, size + 1),
            capacity);
    return new Backhauls(Instances.sites(seed, size + 1), 0, Instances.range(1, size + 1), loads);
  }

  private static boolean isLegal(Backhauls problem, List<Integer> route) {
    Loads loads = problem.loads();
    return route.stream().mapToInt(loads::delivery).sum() <= loads.capacity()
        && route.stream().mapToInt(loads::backhaul).sum() <= loads.capacity()
        && route.stream()
            .dropWhile(c -> loads.backhaul(c) == 0)
            .allMatch(c -> loads.backhaul(c) > 0);
  }
}
