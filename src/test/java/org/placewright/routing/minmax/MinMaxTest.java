package org.placewright.routing.minmax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.placewright.routing.Instances;
import org.placewright.routing.Routes;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;
import org.placewright.routing.fleet.Depots;
import org.placewright.support.Budget;

class MinMaxTest {
  @Test
  void searchEqualsBruteForceAndTheBoundStaysBelow() {
    for (int seed = 0; seed < 16; seed++) {
      Sites sites = Instances.sites(seed, 3 + seed % 6);
      Depots problem =
          new Depots(sites, List.of(0, seed % 4 == 0 ? 0 : 1), Instances.range(2, sites.size()));
      double optimum =
          Instances.least(
              problem.customers(),
              order ->
                  IntStream.rangeClosed(0, order.size())
                      .mapToObj(
                          cut -> List.of(order.subList(0, cut), order.subList(cut, order.size())))
                      .mapToDouble(routes -> problem.costed(routes).cost())
                      .min()
                      .orElseThrow());
      Routes best = problem.improve(MinMax.byConvexPartition(problem), Instances.effort(2000));
      assertThat(best.cost()).isCloseTo(optimum, within(1e-3));
      assertThat(MinMax.lowerBound(problem)).isPositive().isLessThanOrEqualTo(optimum + 1e-9);
    }
  }

  @Test
  void bothConstructionsServeEveryoneAndShareTheWork() {
    Sites sites = Instances.sites(1, 203);
    Depots problem = new Depots(sites, List.of(0, 0, 1, 2), Instances.range(3, 203));
    double alone = sites.around(Tours.quick(sites));
    for (Routes routes :
        List.of(
            MinMax.byConvexPartition(problem),
            MinMax.byLoadBalancing(problem, Budget.ofIterations(1)))) {
      assertThat(Instances.stops(routes)).containsExactlyInAnyOrderElementsOf(problem.customers());
      assertThat(routes.cost()).isBetween(MinMax.lowerBound(problem), alone / 2.5);
    }
  }

  @Test
  void rebalancingGivesAFasterVehicleMoreItems() {
    double[][] cost = new double[90][2];
    List<List<Integer>> shares =
        LoadBalancing.balance(
            cost, 2, (v, items) -> items.size() * (v + 1.0), 0.1, Budget.ofIterations(20));
    assertThat(shares.get(0).size()).isBetween(59, 61);
    assertThat(shares.get(0).size() + shares.get(1).size()).isEqualTo(90);
  }

  @Test
  void convexPiecesHoldOneDepotEachAndAreEquitable() {
    Polygon region = Polygon.around(List.of(new Spot(0, 0), new Spot(100, 100)));
    for (int seed = 0; seed < 170; seed++) {
      int count = 1 + seed % 17;
      Sites sites = Instances.sites(seed, count);
      List<Spot> depots =
          IntStream.range(0, count).mapToObj(i -> new Spot(sites.x(i), sites.y(i))).toList();
      int odd = count / Integer.lowestOneBit(count);
      checkPieces(region, depots, odd <= 3 ? 1 : 1.5);
    }
  }

  @Test
  void threeDepotsAreSharedExactlyWhereverTheyStand() {
    Polygon region = Polygon.around(List.of(new Spot(0, 0), new Spot(100, 100)));
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double middle = seed % 4 == 0 ? 10 : 50;
      Supplier<Spot> spot =
          () -> new Spot(middle + random.nextDouble(-9, 9), 50 + random.nextDouble(-9, 9));
      checkPieces(region, Stream.generate(spot).limit(3).toList(), 1);
    }
    checkPieces(region, List.of(new Spot(48, 50), new Spot(50, 50), new Spot(52, 50)), 1);
    checkPieces(region, List.of(new Spot(10, 0), new Spot(50, 0), new Spot(90, 0)), 1);
  }

  private static void checkPieces(Polygon region, List<Spot> depots, double ratio) {
    List<Polygon> pieces = ConvexPartition.pieces(region, depots);
    double[] areas = pieces.stream().mapToDouble(Polygon::area).sorted().toArray();
    assertThat(Arrays.stream(areas).sum()).isCloseTo(region.area(), within(1e-2));
    assertThat(areas[areas.length - 1] / areas[0]).isLessThan(ratio + 1e-4);
    for (int i = 0; i < depots.size(); i++) {
      assertThat(pieces.get(i).depthOf(depots.get(i))).isGreaterThan(-1e-6);
    }
  }
}
