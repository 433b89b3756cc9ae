package org.placewright.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The assignment LP: each item goes to one bin, each bin takes at most its quota, at least cost. It
 * is a network flow, solved exactly by one shortest augmenting path an item; with quotas of one,
 * this is the Hungarian method.
 */
public final class Transportation {
  private final double[][] cost;
  private final int[] quota;
  private final int[] binOf;
  private final List<List<Integer>> contents = new ArrayList<>();
  private final double[] price;
  private final double[] distance;
  private final int[] entering;
  private final boolean[] settled;

  private Transportation(double[][] cost, int[] quota) {
    this.cost = cost;
    this.quota = quota;
    binOf = new int[cost.length];
    Arrays.fill(binOf, -1);
    price = new double[quota.length];
    distance = new double[quota.length];
    entering = new int[quota.length];
    settled = new boolean[quota.length];
    Arrays.stream(quota).forEach(any -> contents.add(new ArrayList<>()));
  }

  /**
   * The bin of each item. A quota is exceeded only where nothing else can make room.
   *
   * @param cost by item, then bin; infinite where the item may not go, but finite for some bin
   */
  public static int[] assign(double[][] cost, int[] quota) {
    Transportation flow = new Transportation(cost, quota);
    for (int item = 0; item < cost.length; item++) {
      flow.add(item);
    }
    return flow.binOf;
  }

  /** A different column for each row, at least cost. */
  public static int[] match(double[][] cost) {
    int[] ones = new int[cost.length == 0 ? 0 : cost[0].length];
    Arrays.fill(ones, 1);
    return assign(cost, ones);
  }

  private void add(int item) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    relax(item, 0);
    int cheapest = nearestUnsettled();
    if (cheapest < 0) {
      throw new IllegalArgumentException("Item " + item + " may go to no bin");
    }
    int bin = cheapest;
    while (bin >= 0 && !hasRoom(bin)) {
      settled[bin] = true;
      for (int other : contents.get(bin)) {
        relax(other, distance[bin] - cost[other][bin] - price[bin]);
      }
      bin = nearestUnsettled();
    }
    if (bin < 0) {
      shiftInto(cheapest);
      return;
    }
    for (int full = 0; full < price.length; full++) {
      price[full] += settled[full] ? distance[bin] - distance[full] : 0;
    }
    shiftInto(bin);
  }

  private void relax(int item, double base) {
    for (int bin = 0; bin < price.length; bin++) {
      double through = base + cost[item][bin] + price[bin];
      if (through < distance[bin] && !settled[bin]) {
        distance[bin] = through;
        entering[bin] = item;
      }
    }
  }

  private int nearestUnsettled() {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int bin = 0; bin < price.length; bin++) {
      if (!settled[bin]
          && (distance[bin] < least || (nearest >= 0 && distance[bin] == least && hasRoom(bin)))) {
        nearest = bin;
        least = distance[bin];
      }
    }
    return nearest;
  }

  private boolean hasRoom(int bin) {
    return contents.get(bin).size() < quota[bin];
  }

  private void shiftInto(int last) {
    int bin = last;
    while (bin >= 0) {
      Integer item = entering[bin];
      int from = binOf[item];
      contents.get(bin).add(item);
      binOf[item] = bin;
      if (from >= 0) {
        contents.get(from).remove(item);
      }
      bin = from;
    }
  }
}
