package org.placewright.routing.pickup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.placewright.routing.Distance;
import org.placewright.routing.Indices;
import org.placewright.routing.Instances;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;
import org.placewright.routing.Transportation;

class KDeliveryTest {
  @Test
  void staysWithinItsGuaranteeAndTheSearchReachesTheOptimum() {
    for (int seed = 0; seed < 20; seed++) {
      KDelivery problem = problem(seed, 1 + seed % 4, 0, 1 + seed % 5);
      Sites sites = problem.sites();
      List<Integer> all = Instances.range(1, sites.size());
      double optimum = least(problem, all, problem::length);
      double closedOptimum = least(problem, all, order -> sites.around(Indices.array(order)));
      List<Integer> order = problem.approximate();
      int k = problem.capacity();
      double ratio = k == 1 ? 2 : 4 + (k % 2 == 0 ? 0 : 2.0 / (k - 1));
      assertThat(isLegal(problem, order)).isTrue();
      assertThat(sites.around(Indices.array(order)))
          .isLessThanOrEqualTo(ratio * closedOptimum + 1e-9);
      assertThat(problem.lowerBound()).isPositive().isLessThanOrEqualTo(optimum + 1e-9);
      assertThat(problem.length(problem.improve(order, Instances.effort(30_000))))
          .isBetween(optimum - 1e-9, 1.05 * optimum);
    }
  }

  @Test
  void obeysTheTheoremOnLargerInstancesOfEveryCapacity() {
    for (int capacity = 2; capacity <= 13; capacity++) {
      KDelivery problem = problem(capacity, 60, 0, capacity);
      Sites sites = problem.sites();
      double[][] cost = new double[60][60];
      Instances.range(0, 60)
          .forEach(p -> Arrays.setAll(cost[p], s -> sites.between(1 + p, 61 + s)));
      int[] slot = Transportation.match(cost);
      double matching = IntStream.range(0, 60).mapToDouble(peg -> cost[peg][slot[peg]]).sum();
      double tour = sites.around(Indices.array(Tours.through(sites, Instances.range(1, 121))));
      int even = capacity / 2 * 2;
      assertThat(sites.around(Indices.array(problem.approximate())))
          .isLessThanOrEqualTo(4 * matching / even + (2 - 4.0 / (even * even)) * tour + 1e-9);
    }
  }

  @Test
  void ordersAreLegalWithSparePegs() {
    for (int seed = 0; seed < 30; seed++) {
      KDelivery problem = problem(seed, seed, seed % 4, 1 + seed % 7);
      List<Integer> order = problem.approximate();
      List<Integer> improved = problem.improve(order, Instances.effort(5000));
      assertThat(List.of(order, improved)).allMatch(each -> isLegal(problem, each));
      assertThat(improved).doesNotHaveDuplicates().containsAll(problem.slots()).hasSize(2 * seed);
      assertThat(problem.length(improved))
          .isBetween(problem.lowerBound() - 1e-9, problem.length(order) + 1e-9);
    }
  }

  /** On odd seeds the pegs lie beside the slots, not among them. */
  private static KDelivery problem(int seed, int slots, int spare, int capacity) {
    int firstSlot = 1 + slots + spare;
    Sites mixed = Instances.sites(seed, firstSlot + slots);
    Sites sites =
        new Sites(
            IntStream.range(0, mixed.size())
                .mapToDouble(i -> mixed.x(i) + (i < firstSlot ? seed % 2 * 100 : 0))
                .toArray(),
            IntStream.range(0, mixed.size()).mapToDouble(mixed::y).toArray(),
            Distance.EUCLIDEAN);
    return new KDelivery(
        sites,
        0,
        Instances.range(1, firstSlot),
        Instances.range(firstSlot, sites.size()),
        capacity);
  }

  private static double least(
      KDelivery problem, List<Integer> all, ToDoubleFunction<List<Integer>> length) {
    return Instances.least(
        all,
        order -> isLegal(problem, order) ? length.applyAsDouble(order) : Double.POSITIVE_INFINITY);
  }

  private static boolean isLegal(KDelivery problem, List<Integer> order) {
    int load = 0;
    for (int site : order) {
      load += problem.pegs().contains(site) ? 1 : -1;
      if (load < 0 || load > problem.capacity()) {
        return false;
      }
    }
    return load == 0;
  }
}
