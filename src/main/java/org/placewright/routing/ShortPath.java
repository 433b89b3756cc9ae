package org.placewright.routing;

import java.util.Arrays;

/** Orders a handful of stops between two fixed ends, such as the picks of one trip. */
public final class ShortPath {
  private static final double LEAST_GAIN = 1e-9;
  private static final int LONGEST_SHIFT = 3;

  private final double[][] cost;
  private final int[] path;

  private ShortPath(int stops, Costs costs) {
    cost = new double[stops + 2][stops + 2];
    for (int a = 0; a < cost.length; a++) {
      for (int b = 0; b < a; b++) {
        cost[a][b] = costs.between(a, b);
        cost[b][a] = cost[a][b];
      }
    }
    path = new int[stops + 2];
    Arrays.setAll(path, i -> i - 1);
    path[0] = stops;
    path[stops + 1] = stops + 1;
  }

  /**
   * The stops in an order that no reversal or shift of a piece shortens.
   *
   * @param costs between the stops, from 0; node {@code stops} is the start and the next the end
   */
  public static int[] through(int stops, Costs costs) {
    if (stops < 2) {
      return new int[stops];
    }
    ShortPath search = new ShortPath(stops, costs);
    search.goToNearest();
    boolean improved = true;
    while (improved) {
      improved = search.reversePieces() || search.shiftPiece();
    }
    return Arrays.copyOfRange(search.path, 1, stops + 1);
  }

  private void goToNearest() {
    for (int i = 1; i < path.length - 1; i++) {
      int nearest = i;
      for (int j = i + 1; j < path.length - 1; j++) {
        nearest = leg(i - 1, j) < leg(i - 1, nearest) ? j : nearest;
      }
      Indices.reverse(path, i, nearest);
    }
  }

  private boolean reversePieces() {
    boolean improved = false;
    for (int i = 1; i < path.length - 1; i++) {
      for (int j = i + 1; j < path.length - 1; j++) {
        if (leg(i - 1, i) + leg(j, j + 1) - leg(i - 1, j) - leg(i, j + 1) > LEAST_GAIN) {
          Indices.reverse(path, i, j);
          improved = true;
        }
      }
    }
    return improved;
  }

  private boolean shiftPiece() {
    for (int i = 1; i < path.length - 1; i++) {
      for (int j = i; j < Math.min(i + LONGEST_SHIFT, path.length - 1); j++) {
        double saved = leg(i - 1, i) + leg(j, j + 1) - leg(i - 1, j + 1);
        for (int gap = 0; gap < path.length - 1; gap++) {
          boolean outside = gap < i - 1 || gap > j;
          if (outside && saved + leg(gap, gap + 1) - leg(gap, i) - leg(j, gap + 1) > LEAST_GAIN) {
            Indices.swapBlocks(path, Math.min(i, gap + 1), gap < i ? i : j + 1, Math.max(j, gap));
            return true;
          }
        }
      }
    }
    return false;
  }

  private double leg(int from, int to) {
    return cost[path[from]][path[to]];
  }
}
