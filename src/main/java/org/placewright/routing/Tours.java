package org.placewright.routing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.placewright.support.Budget;

/** Short closed tours through sites. Each begins at the first site. */
public final class Tours {
  private static final int NEAREST = 5;
  private static final int MOST_KICKS = 100;

  private Tours() {}

  /** Nearest neighbour, then 3-opt: a few per cent above the optimum, in near-linear time. */
  public static int[] quick(Sites sites) {
    return sites.size() < 4
        ? nearestNeighbour(sites)
        : descend(sites, new Neighbours(sites, NEAREST, 0));
  }

  /** A quick tour, then at most this many kicks of chained Lin-Kernighan. */
  public static int[] kicked(Sites sites, Budget budget, long seed, int kicks) {
    if (sites.size() < KickedSearch.FEWEST_SITES) {
      return exact(sites);
    }
    Neighbours neighbours = new Neighbours(sites, NEAREST, 0);
    int[] start = descend(sites, neighbours);
    return new KickedSearch(sites, neighbours, start, new SplittableRandom(seed))
        .run(budget, kicks);
  }

  /** Chained Lin-Kernighan until the budget is spent. An iteration is one kick. */
  public static int[] search(Sites sites, Effort effort) {
    if (sites.size() < KickedSearch.FEWEST_SITES) {
      return exact(sites);
    }
    Neighbours neighbours = new Neighbours(sites, NEAREST, 1);
    int[] start = descend(sites, neighbours);
    return effort.best(
        random ->
            new KickedSearch(sites, neighbours, start, random).run(effort.budget(), Long.MAX_VALUE),
        sites::around);
  }

  /** A short tour through just these sites, beginning at the first of them. */
  public static List<Integer> through(Sites sites, List<Integer> some) {
    int kicks = Math.min(some.size(), MOST_KICKS);
    int[] tour = kicked(sites.subset(Indices.array(some)), Budget.ofIterations(kicks), 0, kicks);
    return Arrays.stream(tour).mapToObj(some::get).toList();
  }

  private static int[] descend(Sites sites, Neighbours neighbours) {
    int[] start = nearestNeighbour(sites);
    Ring ring = new Ring(start);
    LinKernighan descent = new LinKernighan(sites, neighbours, ring, 1);
    for (int site : start) {
      descent.wake(site);
    }
    descent.descend();
    return ring.toArray();
  }

  private static int[] nearestNeighbour(Sites sites) {
    SiteTree tree = new SiteTree(sites);
    int[] tour = new int[sites.size()];
    for (int i = 1; i < tour.length; i++) {
      tree.remove(tour[i - 1]);
      tour[i] = tree.nearest(tour[i - 1], 1)[0];
    }
    return tour;
  }

  private static int[] exact(Sites sites) {
    return bestCompletion(sites, IntStream.range(0, sites.size()).toArray(), 1);
  }

  private static int[] bestCompletion(Sites sites, int[] tour, int fixed) {
    int[] best = tour;
    for (int next = fixed; next < tour.length; next++) {
      int[] other = tour.clone();
      Indices.reverse(other, fixed, next);
      other = bestCompletion(sites, other, fixed + 1);
      best = sites.around(other) < sites.around(best) ? other : best;
    }
    return best;
  }
}
