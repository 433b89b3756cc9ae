package org.placewright.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ToursTest {
  @Test
  void searchFindsTheOptimumOfTinyInstancesAndTheTreeStaysBelow() {
    for (int seed = 0; seed < 27; seed++) {
      Sites sites = Instances.sites(seed, 1 + seed % 9);
      List<Integer> others = Instances.range(1, sites.size());
      double optimum = Instances.least(others, order -> sites.roundTrip(0, order));
      assertThat(sites.around(Tours.search(sites, Instances.effort(50))))
          .isCloseTo(optimum, within(1e-9));
      assertThat(
              TreeBound.ofTour(sites.subset(Indices.array(others)), i -> sites.between(0, i + 1)))
          .isBetween(optimum / 2, optimum + 1e-9);
    }
  }

  @Test
  void findsThePerfectTourOfAGrid() {
    Sites grid =
        new Sites(
            IntStream.range(0, 144).mapToDouble(i -> i % 12).toArray(),
            IntStream.range(0, 144).mapToDouble(i -> i / 12).toArray(),
            Distance.EUCLIDEAN);
    assertThat(grid.around(Tours.search(grid, Instances.effort(500)))).isEqualTo(144);
  }

  @Test
  void visitsEverySiteOnceEvenWhenManyCoincide() {
    for (int size = 0; size < 40; size++) {
      SplittableRandom random = new SplittableRandom(size);
      Sites sites =
          new Sites(
              random.ints(size, 0, 3).asDoubleStream().toArray(),
              random.ints(size, 0, 3).asDoubleStream().toArray(),
              (dx, dy) -> Math.max(Math.abs(dx), Math.abs(dy)));
      int[] all = IntStream.range(0, size).toArray();
      assertThat(Tours.quick(sites)).containsExactlyInAnyOrder(all);
      assertThat(Tours.search(sites, Instances.effort(30))).containsExactlyInAnyOrder(all);
    }
  }

  @Test
  void neighboursAreTheTrueNearest() {
    Sites sites = Instances.sites(1, 200).measuredBy((dx, dy) -> Math.abs(dx) + 3 * Math.abs(dy));
    int[][] near = sites.neighbours(7);
    for (int site = 0; site < sites.size(); site++) {
      int from = site;
      int[] sorted = Indices.sorted(sites.size(), to -> sites.between(from, to));
      assertThat(near[site]).containsExactly(Arrays.copyOfRange(sorted, 1, 8));
    }
  }

  @Test
  void treeBoundIsCloseBelowTheSpanningTree() {
    for (int seed = 0; seed < 10; seed++) {
      Sites sites = Instances.sites(seed, 150);
      double tree = spanningTree(sites);
      assertThat(TreeBound.ofPath(sites)).isBetween(0.95 * tree, tree + 1e-9);
    }
  }

  @Test
  void generalizedSearchEqualsBruteForce() {
    for (int seed = 0; seed < 12; seed++) {
      int count = 1 + seed % 6;
      Sites sites = Instances.sites(seed, 2 * count);
      Groups pairs =
          new Groups(
              sites, IntStream.range(0, count).mapToObj(g -> List.of(g, g + count)).toList());
      double optimum = Double.POSITIVE_INFINITY;
      for (int bits = 0; bits < 1 << count; bits++) {
        int choice = bits;
        List<Integer> chosen =
            IntStream.range(0, count).mapToObj(g -> g + count * (choice >> g & 1)).toList();
        optimum = Math.min(optimum, Instances.least(chosen, o -> sites.around(Indices.array(o))));
      }
      int[] tour = GeneralizedTours.search(sites, pairs, Instances.effort(300));
      assertThat(Arrays.stream(tour).map(pairs::of)).doesNotHaveDuplicates().hasSize(count);
      assertThat(sites.around(tour)).isCloseTo(optimum, within(1e-4));
    }
  }

  @Test
  void shortPathSweepsALine() {
    double[] at = {5, 1, 9, -2, 3, 0, 10};
    int[] order = ShortPath.through(5, (a, b) -> Math.abs(at[a] - at[b]));
    assertThat(order).endsWith(4, 0, 2).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
  }

  private static double spanningTree(Sites sites) {
    Map<Integer, Double> outside = new HashMap<>();
    Instances.range(1, sites.size()).forEach(site -> outside.put(site, sites.between(0, site)));
    double sum = 0;
    while (!outside.isEmpty()) {
      int nearest = Collections.min(outside.keySet(), Comparator.comparing(outside::get));
      sum += outside.remove(nearest);
      outside.replaceAll((site, cost) -> Math.min(cost, sites.between(nearest, site)));
    }
    return sum;
  }
}
