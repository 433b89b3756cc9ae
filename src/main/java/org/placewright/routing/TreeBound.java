package org.placewright.routing;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** True lower bounds on paths and tours, from spanning trees, in near-linear time. */
public final class TreeBound {
  private static final int NEAREST = 8;

  private TreeBound() {}

  /**
   * No spanning tree, and so no path through all sites, is shorter.
   *
   * <p>Only each site's nearest few edges are looked at. Any other edge at a site costs at least as
   * much as the last of those, so an edge of that cost to an extra hub stands for them all. A tree
   * hung from any root then becomes a tree with the hub, dearer by no more than the root's hub
   * edge.
   */
  public static double ofPath(Sites sites) {
    int hub = sites.size();
    if (hub < 2) {
      return 0;
    }
    int near = Math.min(NEAREST, hub - 1);
    Neighbours neighbours = new Neighbours(sites, near, 0);
    int each = near + 1;
    IntToDoubleFunction cost = e -> neighbours.costs(e / each)[Math.min(e % each, near - 1)];
    int[] parent = IntStream.rangeClosed(0, hub).toArray();
    double sum = 0;
    double cheapestToHub = Double.POSITIVE_INFINITY;
    for (int edge : Indices.sorted(hub * each, cost)) {
      boolean toHub = edge % each == near;
      int a = root(parent, edge / each);
      int b = root(parent, toHub ? hub : neighbours.of(edge / each)[edge % each]);
      if (toHub) {
        cheapestToHub = Math.min(cheapestToHub, cost.applyAsDouble(edge));
      }
      if (a != b) {
        parent[a] = b;
        sum += cost.applyAsDouble(edge);
      }
    }
    return sum - cheapestToHub;
  }

  /**
   * A 1-tree: no tour through all sites and one more stop, at these costs from each, is shorter.
   */
  public static double ofTour(Sites sites, IntToDoubleFunction toStop) {
    double[] legs =
        IntStream.range(0, sites.size()).mapToDouble(toStop).sorted().limit(2).toArray();
    return legs.length == 0 ? 0 : ofPath(sites) + legs[0] + legs[legs.length - 1];
  }

  private static int root(int[] parent, int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
