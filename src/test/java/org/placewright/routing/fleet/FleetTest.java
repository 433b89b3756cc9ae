package org.placewright.routing.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.placewright.routing.Distance;
import org.placewright.routing.Groups;
import org.placewright.routing.Instances;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;

class FleetTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void searchEqualsBruteForceAndPartitionsAreFeasible() {
    for (int seed = 0; seed < 18; seed++) {
      int size = 2 + seed % 6;
      Sites sites = Instances.sites(seed, size);
      List<Integer> customers = Instances.range(1, size);
      Loads loads =
          new Loads(new SplittableRandom(seed).ints(size, 1, 6).toArray(), new int[size], 8);
      Fleet fleet =
          new Fleet(sites, 0, Groups.singles(sites, customers), loads, Fleet.UNLIMITED, true);
      Predicate<List<Integer>> fits = route -> route.stream().mapToInt(loads::delivery).sum() <= 8;
      Routes full = fleet.partition(true);
      Routes partial = fleet.partition(false);
      Routes best = fleet.improve(full, Instances.effort(2000)).orElseThrow();
      for (Routes routes : List.of(full, partial, best)) {
        assertThat(routes.routes()).allMatch(fits);
        assertThat(Instances.stops(routes)).containsExactlyInAnyOrderElementsOf(customers);
      }
      double optimum =
          Instances.leastOfRoutes(
              customers, route -> fits.test(route) ? sites.roundTrip(0, route) : NEVER);
      assertThat(best.cost()).isCloseTo(optimum, within(1e-3));
      assertThat(partial.cost()).isLessThanOrEqualTo(full.cost() + 1e-9);
    }
  }

  @Test
  void takesTheHandiestSiteOfEachGroup() {
    Sites line = onALine(0, 90, 10, 80, 20);
    Groups groups = new Groups(line, List.of(List.of(1, 2), List.of(3, 4)));
    Fleet fleet =
        new Fleet(line, 0, groups, Loads.units(5, Instances.range(1, 5), List.of(), 2), 1, true);
    Routes best = fleet.improve(fleet.partition(true), Instances.effort(100)).orElseThrow();
    assertThat(Instances.stops(best)).containsExactlyInAnyOrder(2, 4);
  }

  @Test
  void keepsWithinTheFleetThoughMoreRoutesWouldBeShorter() {
    Sites line = onALine(0, 100, 101, -100, -101);
    Loads loads = new Loads(new int[] {0, 6, 6, 4, 4}, new int[5], 10);
    Groups customers = Groups.singles(line, Instances.range(1, 5));
    Fleet two = new Fleet(line, 0, customers, loads, 2, true);
    assertThat(two.allows(two.partition(false))).isFalse();
    assertThat(two.improve(two.partition(false), Instances.effort(2000)).orElseThrow().cost())
        .isEqualTo(804);
    Fleet one = new Fleet(line, 0, customers, loads, 1, true);
    assertThat(one.improve(one.partition(false), Instances.effort(200))).isEmpty();
  }

  @Test
  void givesEveryBackhaulRouteADelivery() {
    Sites line = onALine(0, 50, 51, -50, -51);
    Loads loads = new Loads(new int[] {0, 1, 1, 0, 0}, new int[] {0, 0, 0, 2, 2}, 2);
    Fleet fleet =
        new Fleet(
            line, 0, Groups.singles(line, Instances.range(1, 5)), loads, Fleet.UNLIMITED, true);
    Routes start = Routes.from(0, List.of(List.of(1, 2, 3), List.of(4)), line);
    assertThat(fleet.improve(start, Instances.effort(2000)).orElseThrow().routes())
        .hasSize(2)
        .allMatch(route -> route.size() == 2 && route.get(0) <= 2);
  }

  private static Sites onALine(double... x) {
    return new Sites(x, new double[x.length], Distance.EUCLIDEAN);
  }
}
