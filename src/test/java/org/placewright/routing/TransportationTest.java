package org.placewright.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransportationTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void equalsBruteForce() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Integer> places = random.ints(6, 0, 4).boxed().toList();
      int[] quota = IntStream.range(0, 4).map(bin -> Collections.frequency(places, bin)).toArray();
      double[][] cost = new double[random.nextInt(4, 7)][];
      Arrays.setAll(cost, item -> random.ints(4, 0, 20).asDoubleStream().toArray());
      ToDoubleFunction<List<Integer>> total =
          bins -> IntStream.range(0, cost.length).mapToDouble(i -> cost[i][bins.get(i)]).sum();
      List<Integer> bins = Indices.list(Transportation.assign(cost, quota));
      assertThat(total.applyAsDouble(bins)).isEqualTo(Instances.least(places, total));
      assertThat(bins).allMatch(bin -> Collections.frequency(bins, bin) <= quota[bin]);
    }
  }

  @Test
  void exceedsAQuotaRatherThanUseAForbiddenBin() {
    double[][] cost = {{1, 9}, {1, NEVER}, {1, NEVER}};
    assertThat(Transportation.assign(cost, new int[] {1, 2})).containsExactly(1, 0, 0);
  }
}
