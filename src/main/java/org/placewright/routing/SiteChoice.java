package org.placewright.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The best site in each group for a fixed order of groups: a shortest path through the layers. */
final class SiteChoice {
  private final Costs costs;
  private final Groups groups;
  private final double[] reached;
  private final int[] cameFrom;

  SiteChoice(Costs costs, Groups groups) {
    this.costs = costs;
    this.groups = groups;
    int sites =
        IntStream.range(0, groups.count())
            .flatMap(group -> Arrays.stream(groups.sites(group)))
            .max()
            .orElse(0);
    reached = new double[sites + 1];
    cameFrom = new int[sites + 1];
  }

  /** The shortest tour with this order of groups. */
  int[] best(int[] tour) {
    int[] best = tour;
    for (int first : groups.sites(groups.of(tour[0]))) {
      int[] other = tour.clone();
      other[0] = first;
      best = improve(other) < costs.around(best) ? other : best;
    }
    return best;
  }

  /** Chooses every site but the first, in place; returns the length. */
  double improve(int[] tour) {
    int[] layer = {tour[0]};
    reached[tour[0]] = 0;
    for (int at = 1; at < tour.length; at++) {
      int[] next = groups.sites(groups.of(tour[at]));
      for (int site : next) {
        reach(site, layer);
      }
      layer = next;
    }
    reach(tour[0], layer);
    for (int at = tour.length - 1; at > 0; at--) {
      tour[at] = cameFrom[tour[(at + 1) % tour.length]];
    }
    return reached[tour[0]];
  }

  private void reach(int site, int[] layer) {
    double least = Double.POSITIVE_INFINITY;
    for (int from : layer) {
      double length = reached[from] + costs.between(site, from);
      if (length < least) {
        least = length;
        cameFrom[site] = from;
      }
    }
    reached[site] = least;
  }
}
