package org.placewright.planning.bound;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The cheapest way to give every site two sides, when each side is half a hop to another site or
 * the end of a run: the degree bound of a set of paths.
 */
final class RunEnds {
  private final int sites;
  private final int spindles;
  private final double allHops;

  // Running totals of what it adds to make a site's first, and its second side an end; least first.
  private final double[] firstEnds;
  private final double[] secondEnds;

  RunEnds(double[] toll, NearestSites hops, int spindles) {
    this.spindles = spindles;
    sites = toll.length;
    allHops =
        IntStream.range(0, sites).mapToDouble(i -> hops.cheapest(i) + hops.second(i)).sum() / 2;
    firstEnds = risingTotals(sites, i -> toll[i] - hops.second(i) / 2);
    secondEnds = risingTotals(sites, i -> toll[i] - hops.cheapest(i) / 2);
  }

  /** Entry k is the sum of the k least values. */
  static double[] risingTotals(int count, IntToDoubleFunction value) {
    double[] sorted = IntStream.range(0, count).mapToDouble(value).sorted().toArray();
    double[] totals = new double[count + 1];
    for (int i = 0; i < count; i++) {
      totals[i + 1] = totals[i] + sorted[i];
    }
    return totals;
  }

  double least(int runs) {
    // A site with two ends is a run by itself, and the other runs must hold the other sites.
    int fewest = Math.max(0, 2 * runs - sites);
    int most = spindles == 1 ? runs : Math.min(runs, (runs * spindles - sites) / (spindles - 1));
    // The cost is convex in the number of such sites.
    while (fewest < most) {
      int middle = (fewest + most) / 2;
      if (ends(runs, middle + 1) < ends(runs, middle)) {
        fewest = middle + 1;
      } else {
        most = middle;
      }
    }
    return allHops + ends(runs, fewest);
  }

  private double ends(int runs, int alone) {
    return firstEnds[2 * runs - alone] + secondEnds[alone];
  }
}
