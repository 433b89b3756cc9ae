package org.placewright.routing;

/**
 * Shortens a ring by chains of 3-opt moves. Names follow Lin and Kernighan: a move drops the edges
 * t1-t2, t3-t4 and t5-t6, and adds t2-t3, t4-t5 and t6-t1.
 */
final class LinKernighan {
  /** Smaller gains, as a share of the tour, could be rounding and repeat for ever. */
  private static final double NOISE = 1e-12;

  private final Sites sites;
  private final Neighbours neighbours;
  private final Ring ring;
  private final int depth;
  private final double leastGain;
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;

  /** The chain so far: t2 to t6 of each move. */
  private final int[] chain;

  private int moves;
  private double bestOpenGain;

  /** Depth is the most moves in one chain. */
  LinKernighan(Sites sites, Neighbours neighbours, Ring ring, int depth) {
    this.sites = sites;
    this.neighbours = neighbours;
    this.ring = ring;
    this.depth = depth;
    leastGain = NOISE * sites.around(ring.toArray());
    queue = new int[sites.size()];
    queued = new boolean[sites.size()];
    chain = new int[5 * depth];
  }

  void wake(int site) {
    if (!queued[site]) {
      queued[site] = true;
      queue[(head + waiting++) % queue.length] = site;
    }
  }

  /** Works until no woken site starts a gaining chain; returns the length saved. */
  double descend() {
    double saved = 0;
    while (waiting > 0) {
      int t1 = queue[head];
      head = (head + 1) % queue.length;
      waiting--;
      queued[t1] = false;
      double gain = chainFrom(t1, ring.next(t1, true));
      saved += gain > 0 ? gain : chainFrom(t1, ring.next(t1, false));
    }
    return saved;
  }

  private double chainFrom(int t1, int firstT2) {
    int mark = ring.mark();
    int t2 = firstT2;
    double openGain = sites.between(t1, t2);
    for (moves = 0; moves < depth; moves++) {
      double gain = findMove(t1, t2, openGain);
      if (gain > 0) {
        apply(t1);
        wake(t1);
        for (int i = 0; i < 5 * (moves + 1); i++) {
          wake(chain[i]);
        }
        return gain;
      }
      if (bestOpenGain <= 0 || moves + 1 == depth) {
        break;
      }
      apply(t1);
      t2 = chain[5 * moves + 4];
      openGain = bestOpenGain;
    }
    ring.undoTo(mark);
    return 0;
  }

  /** Notes the first move that closes with a gain, or else the most promising one to go on from. */
  private double findMove(int t1, int t2, double openGain) {
    boolean forward = ring.next(t1, true) == t2;
    bestOpenGain = 0;
    int[] near = neighbours.of(t2);
    double[] costs = neighbours.costs(t2);
    for (int i = 0; i < near.length && openGain - costs[i] > leastGain; i++) {
      int t3 = near[i];
      if (t3 == t1 || t3 == ring.next(t2, forward)) {
        continue;
      }
      for (int side = 0; side < 2; side++) {
        int t4 = ring.next(t3, forward == (side == 1));
        double gain = openGain - costs[i] + sites.between(t3, t4);
        double closed = side == 0 ? gain - sites.between(t4, t1) : 0;
        if (closed > leastGain) {
          note(t2, t3, t4, t4, t4);
          return closed;
        }
        closed = findThirdEdge(t1, t2, t3, t4, gain);
        if (closed > 0) {
          return closed;
        }
      }
    }
    return 0;
  }

  private double findThirdEdge(int t1, int t2, int t3, int t4, double openGain) {
    boolean forward = ring.next(t1, true) == t2;
    boolean splitsOffLoop = ring.next(t3, forward) == t4;
    int[] near = neighbours.of(t4);
    double[] costs = neighbours.costs(t4);
    for (int i = 0; i < near.length && openGain - costs[i] > leastGain; i++) {
      int t5 = near[i];
      boolean inside = ring.between(t2, t5, t3, forward);
      if (t5 == t3 || t5 == t1 || (splitsOffLoop && !inside)) {
        continue;
      }
      int sides = splitsOffLoop && t5 != t2 ? 2 : 1;
      for (int side = 0; side < sides; side++) {
        int t6 = ring.next(t5, forward == (inside && side == 0));
        if (t6 == t4) {
          continue;
        }
        double gain = openGain - costs[i] + sites.between(t5, t6);
        double closed = gain - sites.between(t6, t1);
        if (closed > leastGain) {
          note(t2, t3, t4, t5, t6);
          return closed;
        }
        if (gain > bestOpenGain && gain > neighbours.costs(t6)[0] && !wasAdded(t5, t6)) {
          bestOpenGain = gain;
          note(t2, t3, t4, t5, t6);
        }
      }
    }
    return 0;
  }

  private boolean wasAdded(int a, int b) {
    for (int at = 0; at < 5 * moves; at += 5) {
      if (isEdge(at, a, b) || isEdge(at + 2, a, b)) {
        return true;
      }
    }
    return false;
  }

  private boolean isEdge(int at, int a, int b) {
    return (chain[at] == a && chain[at + 1] == b) || (chain[at] == b && chain[at + 1] == a);
  }

  /** A 2-opt move repeats t4 as t5 and t6. */
  private void note(int t2, int t3, int t4, int t5, int t6) {
    int at = 5 * moves;
    chain[at] = t2;
    chain[at + 1] = t3;
    chain[at + 2] = t4;
    chain[at + 3] = t5;
    chain[at + 4] = t6;
  }

  private void apply(int t1) {
    int at = 5 * moves;
    int t2 = chain[at];
    int t3 = chain[at + 1];
    int t4 = chain[at + 2];
    int t5 = chain[at + 3];
    int t6 = chain[at + 4];
    boolean forward = ring.next(t1, true) == t2;
    if (ring.next(t3, forward) != t4) {
      ring.reverse(t1, t2, t4);
      ring.reverse(t1, t4, t6);
    } else if (ring.next(t5, forward) == t6) {
      ring.reverse(t1, t2, t5);
      ring.reverse(t2, t6, t3);
      ring.reverse(t1, t5, t6);
    } else {
      ring.reverse(t1, t2, t6);
      ring.reverse(t2, t5, t3);
    }
  }
}
