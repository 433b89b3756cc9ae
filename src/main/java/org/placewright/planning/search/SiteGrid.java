package org.placewright.planning.search;

import java.util.Arrays;
import org.placewright.planning.trips.Legs;

/** Finds, in constant time, a site close to any position. */
final class SiteGrid {
  private static final int EMPTY = -1;

  private final int side;
  private final int left;
  private final int bottom;
  private final int cellBits;
  private final int[] sites;

  SiteGrid(Legs legs, int[] members) {

    left = Arrays.stream(members).map(legs::x).min().orElse(0);
    bottom = Arrays.stream(members).map(legs::y).min().orElse(0);
    int extent =
        Arrays.stream(members)
            .map(site -> Math.max(legs.x(site) - left, legs.y(site) - bottom))
            .max()
            .orElse(0);
    cellBits =
        Integer.SIZE
            - Integer.numberOfLeadingZeros(extent / (2 + 3 * (int) Math.sqrt(members.length)));
    side = 1 + (extent >> cellBits);
    sites = new int[side * side];
    Arrays.fill(sites, EMPTY);
    int[] queue = new int[sites.length];
    int queued = 0;
    for (int site : members) {
      int cell = cell(legs.x(site), legs.y(site));
      if (sites[cell] == EMPTY) {
        queue[queued++] = cell;
      }
      sites[cell] = site;
    }
    flood(queue, queued);
  }

  int near(int x, int y) {
    return sites[cell(x, y)];
  }

  /** Gives each empty cell the site of the nearest filled one. */
  private void flood(int[] queue, int filled) {
    int queued = filled;
    for (int head = 0; head < queued; head++) {
      int from = queue[head];
      for (int around = 0; around < 9; around++) {
        int cell =
            within(from / side + around / 3 - 1) * side + within(from % side + around % 3 - 1);
        if (sites[cell] == EMPTY) {
          sites[cell] = sites[from];
          queue[queued++] = cell;
        }
      }
    }
  }

  private int cell(int x, int y) {
    return within((y - bottom) >> cellBits) * side + within((x - left) >> cellBits);
  }

  private int within(int index) {
    return Math.max(0, Math.min(side - 1, index));
  }
}
