package org.placewright.routing;

import java.util.SplittableRandom;
import org.placewright.support.Budget;

/** Chained Lin-Kernighan: kicks the tour with a local double bridge, repairs it, and judges. */
final class KickedSearch {
  static final int FEWEST_SITES = 8;

  private static final int DEPTH = 6;
  private static final int WALK = 25;

  /** The first temperature, as a share of the mean edge. */
  private static final double WARMTH = 0.15;

  private final Sites sites;
  private final Neighbours neighbours;
  private final Ring ring;
  private final LinKernighan descent;
  private final SplittableRandom random;
  private final int[] cuts = new int[4];
  private final int[] after = new int[4];

  KickedSearch(Sites sites, Neighbours neighbours, int[] start, SplittableRandom random) {
    this.sites = sites;
    this.neighbours = neighbours;
    this.random = random;
    ring = new Ring(start);
    descent = new LinKernighan(sites, neighbours, ring, DEPTH);
  }

  /** The best tour met. An iteration is one kick. */
  int[] run(Budget budget, long mostKicks) {
    int[] best = ring.toArray();
    double length = sites.around(best);
    double bestLength = length;
    double warmth = WARMTH * length / sites.size();
    double progress = budget.progress(0);
    for (long kicks = 1; progress < 1; kicks++) {
      ring.commit();
      double change = kick() - descent.descend();
      if (change > -warmth * (1 - progress) * Math.log(1 - random.nextDouble())) {
        ring.undoTo(0);
      } else {
        length += change;
        if (length < bestLength) {
          bestLength = length;
          best = ring.toArray();
        }
      }
      progress = Math.max(budget.progress(kicks), (double) kicks / mostKicks);
    }
    return best;
  }

  /** Turns the pieces B C D between four nearby cuts into D C B; returns the length added. */
  private double kick() {
    chooseCuts();
    double added = 0;
    for (int i = 0; i < 4; i++) {
      after[i] = ring.next(cuts[i], true);
    }
    for (int i = 0; i < 4; i++) {
      added += sites.between(cuts[i], after[(i + 2) % 4]) - sites.between(cuts[i], after[i]);
      descent.wake(cuts[i]);
      descent.wake(after[i]);
    }
    ring.reverse(cuts[0], after[0], cuts[3]);
    ring.reverse(cuts[0], cuts[3], after[2]);
    ring.reverse(cuts[3], cuts[2], after[1]);
    ring.reverse(cuts[2], cuts[1], after[0]);
    return added;
  }

  private void chooseCuts() {
    int site = random.nextInt(sites.size());
    for (int chosen = 0; chosen < 4; chosen++) {
      for (int step = random.nextInt(WALK); step >= 0; step--) {
        int[] near = neighbours.of(site);
        site = near[random.nextInt(near.length)];
      }
      while (isCut(site, chosen)) {
        site = ring.next(site, true);
      }
      int at = chosen;
      for (; at > 0 && ring.position(cuts[at - 1]) > ring.position(site); at--) {
        cuts[at] = cuts[at - 1];
      }
      cuts[at] = site;
    }
  }

  private boolean isCut(int site, int chosen) {
    for (int i = 0; i < chosen; i++) {
      if (cuts[i] == site) {
        return true;
      }
    }
    return false;
  }
}
