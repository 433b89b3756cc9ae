package org.placewright.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each site, the few others that a good tour is likely to join it to, nearest first. */
final class Neighbours {
  private final int[][] sites;
  private final double[][] costs;

  /** The nearest in each quadrant are added so that a cluster's edge sees the next cluster. */
  Neighbours(Sites all, int nearest, int perQuadrant) {
    SiteTree tree = new SiteTree(all);
    sites = new int[all.size()][];
    costs = new double[all.size()][];
    for (int site = 0; site < sites.length; site++) {
      int from = site;
      int[] near = tree.nearest(site, nearest);
      for (int quadrant = 0; perQuadrant > 0 && quadrant < 4; quadrant++) {
        int[] more = tree.nearest(site, perQuadrant, quadrant % 2 * 2 - 1, quadrant / 2 * 2 - 1);
        near = IntStream.concat(Arrays.stream(near), Arrays.stream(more)).distinct().toArray();
        Indices.sort(near, 0, near.length, to -> all.between(from, to));
      }
      sites[site] = near;
      costs[site] = new double[near.length];
      for (int i = 0; i < near.length; i++) {
        costs[site][i] = all.between(site, near[i]);
      }
    }
  }

  int[] of(int site) {
    return sites[site];
  }

  double[] costs(int site) {
    return costs[site];
  }
}
