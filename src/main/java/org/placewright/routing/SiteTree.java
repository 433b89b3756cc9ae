package org.placewright.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A k-d tree that finds the nearest sites under any {@link Distance}. For one thread. */
final class SiteTree {
  private static final int LEAF = 6;

  private final Sites sites;
  private final int[] order;
  private final int[] position;

  /** By node, numbered as in a heap: least and greatest x, least and greatest y. */
  private final double[] box;

  private final int[] alive;
  private final boolean[] removed;

  private int origin;
  private int signX;
  private int signY;
  private int found;
  private int[] nearest = new int[0];
  private double[] costs = new double[0];

  SiteTree(Sites sites) {
    this.sites = sites;
    int nodes = 4 * (sites.size() / LEAF + 1);
    box = new double[4 * nodes];
    alive = new int[nodes];
    removed = new boolean[sites.size()];
    order = IntStream.range(0, sites.size()).toArray();
    build(1, 0, order.length);
    position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
  }

  /** Up to {@code count} other sites, nearest first. */
  int[] nearest(int site, int count) {
    return nearest(site, count, 0, 0);
  }

  /** Likewise, but only those whose displacement does not oppose these signs. */
  int[] nearest(int site, int count, int towardX, int towardY) {
    origin = site;
    signX = towardX;
    signY = towardY;
    found = 0;
    nearest = new int[count];
    costs = new double[count];
    if (count > 0) {
      search(1, 0, order.length, bound(1));
    }
    return found == count ? nearest : Arrays.copyOf(nearest, found);
  }

  void remove(int site) {
    removed[site] = true;
    int from = 0;
    int to = order.length;
    int node = 1;
    alive[node]--;
    while (to - from > LEAF) {
      int middle = (from + to) / 2;
      if (position[site] < middle) {
        to = middle;
        node = 2 * node;
      } else {
        from = middle;
        node = 2 * node + 1;
      }
      alive[node]--;
    }
  }

  private void search(int node, int from, int to, double bound) {
    if (bound >= worst()) {
      return;
    }
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        offer(order[i]);
      }
      return;
    }
    int middle = (from + to) / 2;
    double left = bound(2 * node);
    double right = bound(2 * node + 1);
    if (left <= right) {
      search(2 * node, from, middle, left);
      search(2 * node + 1, middle, to, right);
    } else {
      search(2 * node + 1, middle, to, right);
      search(2 * node, from, middle, left);
    }
  }

  private double worst() {
    return found < nearest.length ? Double.POSITIVE_INFINITY : costs[found - 1];
  }

  private void offer(int site) {
    double dx = sites.x(site) - sites.x(origin);
    double dy = sites.y(site) - sites.y(origin);
    if (site == origin || removed[site] || dx * signX < 0 || dy * signY < 0) {
      return;
    }
    double cost = sites.distance().of(dx, dy);
    if (cost >= worst()) {
      return;
    }
    found = Math.min(found + 1, nearest.length);
    int at = found - 1;
    for (; at > 0 && costs[at - 1] > cost; at--) {
      costs[at] = costs[at - 1];
      nearest[at] = nearest[at - 1];
    }
    costs[at] = cost;
    nearest[at] = site;
  }

  private double bound(int node) {
    double left = box[4 * node] - sites.x(origin);
    double right = box[4 * node + 1] - sites.x(origin);
    double below = box[4 * node + 2] - sites.y(origin);
    double above = box[4 * node + 3] - sites.y(origin);
    if (alive[node] == 0 || opposes(signX, left, right) || opposes(signY, below, above)) {
      return Double.POSITIVE_INFINITY;
    }
    return sites.distance().of(gap(left, right), gap(below, above));
  }

  private static boolean opposes(int sign, double low, double high) {
    return sign * low < 0 && sign * high < 0;
  }

  private static double gap(double low, double high) {
    if (low > 0) {
      return low;
    }
    return high < 0 ? -high : 0;
  }

  private void build(int node, int from, int to) {
    alive[node] = to - from;
    int at = 4 * node;
    box[at] = Double.POSITIVE_INFINITY;
    box[at + 1] = Double.NEGATIVE_INFINITY;
    box[at + 2] = Double.POSITIVE_INFINITY;
    box[at + 3] = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      box[at] = Math.min(box[at], sites.x(order[i]));
      box[at + 1] = Math.max(box[at + 1], sites.x(order[i]));
      box[at + 2] = Math.min(box[at + 2], sites.y(order[i]));
      box[at + 3] = Math.max(box[at + 3], sites.y(order[i]));
    }
    if (to - from > LEAF) {
      boolean wide = box[at + 1] - box[at] >= box[at + 3] - box[at + 2];
      Indices.sort(order, from, to, wide ? sites::x : sites::y);
      build(2 * node, from, (from + to) / 2);
      build(2 * node + 1, (from + to) / 2, to);
    }
  }
}
