package org.placewright.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TourPartitionTest {

  /** A tour of the sites in their order; the last site is the depot, and loading takes time. */
  private record Network(Sites sites, int size, int capacity, double repositioning) {
    static Network of(int seed, double repositioning) {
      int size = 1 + seed % 12;
      return new Network(
          Instances.sites(seed, size + 1), size, Math.min(size, 1 + seed % 5), repositioning);
    }

    double direct(int into) {
      return sites.between((into + size - 1) % size, into % size);
    }

    double indirect(int into, int load) {
      return sites.between((into + size - 1) % size, size)
          + sites.between(size, into % size)
          + load * load;
    }

    double segment(int first, int load) {
      double inside = IntStream.range(first + 1, first + load).mapToDouble(this::direct).sum();
      return indirect(first, load) + Math.max(inside, repositioning * inside * (first % 3) / 2);
    }

    TourPartition partition() {
      return new TourPartition(
          size,
          first ->
              IntStream.rangeClosed(1, capacity).mapToDouble(h -> segment(first, h)).toArray());
    }

    double cost(List<Integer> starts) {
      double sum = 0;
      for (int i = 0; i < starts.size(); i++) {
        int load =
            (i + 1 < starts.size() ? starts.get(i + 1) : starts.get(0) + size) - starts.get(i);
        sum += load > capacity ? Double.POSITIVE_INFINITY : segment(starts.get(i), load);
      }
      return sum;
    }

    Stream<List<Integer>> allCuts() {
      return IntStream.range(1, 1 << size)
          .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().boxed().toList());
    }

    /** The right-hand side of the paper's theorems B.1 to B.3. */
    double theorem(int load) {
      double share = (size % load == 0 ? 1.0 : 2.0) / load;
      double tour = IntStream.range(0, size).mapToDouble(this::direct).sum();
      double indirect = IntStream.range(0, size).mapToDouble(i -> indirect(i, load)).sum();
      return share * indirect + Math.max(1, repositioning) * (1 - share) * tour;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void partialLoadEqualsBruteForceAndObeysTheTheorem(double repositioning) {
    for (int seed = 0; seed < 60; seed++) {
      Network network = Network.of(seed, repositioning);
      TourPartition.Cuts cuts = network.partition().partialLoad();
      double optimum = network.allCuts().mapToDouble(network::cost).min().orElseThrow();
      assertThat(cuts.cost()).isCloseTo(optimum, within(1e-9));
      assertThat(network.cost(cuts.starts())).isCloseTo(optimum, within(1e-9));
      for (int load = 1; load <= network.capacity(); load++) {
        assertThat(cuts.upperBound()).isBetween(optimum - 1e-9, network.theorem(load) + 1e-9);
      }
    }
  }

  @Test
  void fullLoadEqualsBruteForceAndItsBoundIsTheTheorems() {
    List<Network> divisible =
        IntStream.range(0, 120)
            .mapToObj(seed -> Network.of(seed, 0))
            .filter(network -> network.size() % network.capacity() == 0)
            .toList();
    assertThat(divisible).hasSizeGreaterThan(40);
    for (Network network : divisible) {
      TourPartition.Cuts cuts = network.partition().fullLoad();
      double optimum =
          network
              .allCuts()
              .filter(starts -> starts.size() * network.capacity() == network.size())
              .mapToDouble(network::cost)
              .min()
              .orElseThrow();
      assertThat(cuts.cost()).isCloseTo(optimum, within(1e-9));
      assertThat(cuts.upperBound()).isCloseTo(network.theorem(network.capacity()), within(1e-9));
    }
  }
}
