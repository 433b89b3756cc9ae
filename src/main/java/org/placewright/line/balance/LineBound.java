package org.placewright.line.balance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.planning.bound.PartTimes;

/**
 * A time that the slowest machine cannot beat under any split. The slowest is no faster than any
 * weighted mean of the machines, and in that mean each placement costs at least its cheapest
 * weighted time. Every choice of weights gives a bound; they are shifted toward a good one.
 */
final class LineBound {
  private static final int ROUNDS = 200;
  private static final double MARGIN = 1 - 1e-6;

  private LineBound() {}

  static double of(Abilities line) {
    List<PartTimes> times =
        line.machines.stream().map(machine -> new PartTimes(line.board, machine)).toList();
    double[] weights = new double[times.size()];
    Arrays.fill(weights, 1);
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double[] loads = cheapestLoads(line, times, weights);
      double mean =
          IntStream.range(0, loads.length).mapToDouble(m -> weights[m] * loads[m]).sum()
              / Arrays.stream(weights).sum();
      best = Math.max(best, mean);
      double step = Math.pow(0.97, round);
      Arrays.setAll(weights, m -> weights[m] * Math.exp(loads[m] > mean ? step / 2 : -step / 2));
    }
    return MARGIN * best;
  }

  private static double[] cheapestLoads(Abilities line, List<PartTimes> times, double[] weights) {
    double[] loads = times.stream().mapToDouble(PartTimes::perCycle).toArray();
    for (int placement = 0; placement < line.placements(); placement++) {
      int cheapest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int machine = 0; machine < loads.length; machine++) {
        double cost = weights[machine] * times.get(machine).seconds(placement);
        if (cost < least && line.can(machine, placement)) {
          cheapest = machine;
          least = cost;
        }
      }
      loads[cheapest] += times.get(cheapest).seconds(placement);
    }
    return loads;
  }
}
