package org.placewright.routing.minmax;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.placewright.routing.Indices;
import org.placewright.routing.Transportation;
import org.placewright.support.Budget;

/**
 * Shares items among vehicles by the assignment LP with equal quotas, then moves quota from the
 * vehicles above the mean workload to those below, and solves again.
 */
public final class LoadBalancing {
  private static final double STEP = 2;

  /** What a share really costs a vehicle, such as the length of its tour. */
  @FunctionalInterface
  public interface Workload {
    double of(int vehicle, List<Integer> items);
  }

  private LoadBalancing() {}

  /**
   * The items of each vehicle, in the round whose greatest workload was least.
   *
   * @param cost by item, then vehicle; infinite where the vehicle cannot take the item
   * @param tolerance stops once (greatest - least) / least is this small; a vehicle's quota moves
   *     by two items for each tolerance that it is off the mean
   * @param budget an iteration is one round; the first round always runs
   */
  public static List<List<Integer>> balance(
      double[][] cost, int vehicles, Workload workload, double tolerance, Budget budget) {
    int[] quota = new int[vehicles];
    Arrays.setAll(quota, vehicle -> (cost.length + vehicle) / vehicles);
    List<List<Integer>> best = List.of();
    double bestLoad = Double.POSITIVE_INFINITY;
    Set<List<Integer>> tried = new HashSet<>();
    while (tried.add(Indices.list(quota))) {
      List<List<Integer>> shares = shares(Transportation.assign(cost, quota), vehicles);
      double[] loads = new double[vehicles];
      Arrays.setAll(loads, vehicle -> workload.of(vehicle, shares.get(vehicle)));
      double most = Arrays.stream(loads).max().orElseThrow();
      if (most < bestLoad || best.isEmpty()) {
        best = shares;
        bestLoad = most;
      }
      if (most <= (1 + tolerance) * Arrays.stream(loads).min().orElseThrow()
          || budget.isSpent(tried.size())) {
        break;
      }
      Arrays.setAll(quota, vehicle -> shares.get(vehicle).size());
      rebalance(quota, loads, tolerance);
    }
    return best;
  }

  static List<List<Integer>> shares(int[] owner, int vehicles) {
    return IntStream.range(0, vehicles)
        .mapToObj(v -> IntStream.range(0, owner.length).filter(i -> owner[i] == v).boxed().toList())
        .toList();
  }

  /** Equally many of the most and the least loaded give and take; the takers even out the sum. */
  private static void rebalance(int[] quota, double[] loads, double tolerance) {
    double mean = Arrays.stream(loads).average().orElseThrow();
    int[] rising = Indices.sorted(loads.length, vehicle -> loads[vehicle]);
    int below = (int) Arrays.stream(loads).filter(load -> load < mean).count();
    int above = (int) Arrays.stream(loads).filter(load -> load > mean).count();
    IntUnaryOperator drift = v -> (int) Math.ceil(STEP * Math.abs(loads[v] / mean - 1) / tolerance);
    int pairs = Math.min(below, above);
    int freed = 0;
    for (int i = 0; i < pairs; i++) {
      int giver = rising[rising.length - 1 - i];
      int given = Math.min((quota[giver] + 1) / 2, drift.applyAsInt(giver));
      quota[giver] -= given;
      freed += given;
    }
    for (int i = 0; i < pairs; i++) {
      int taken = Math.min(freed, drift.applyAsInt(rising[i]));
      quota[rising[i]] += taken;
      freed -= taken;
    }
    for (int i = 0; i < freed; i++) {
      quota[rising[i % below]]++;
    }
  }
}
