package org.placewright.routing.fleet;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Takes strings of consecutive stops out of a few routes that pass near one customer. */
final class StringRemoval {
  private static final int MEAN_REMOVED = 10;
  private static final int LONGEST_STRING = 10;
  private static final double GAP_GROWS = 0.9;

  private final Draft draft;
  private final SplittableRandom random;
  private final double longest;
  private final double mostStrings;
  private final long[] ruinedAt;
  private long ruins;

  StringRemoval(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    ruinedAt = new long[draft.routes.length];
    long used = Arrays.stream(draft.routes).filter(route -> route.size > 0).count();
    longest = Math.min(LONGEST_STRING, 1 + (double) draft.customers.count() / used);
    mostStrings = 4.0 * MEAN_REMOVED / (1 + longest) - 1;
  }

  /** Writes the customers taken out into {@code removed} and returns their number. */
  int ruin(int centre, int[] removed) {
    ruins++;
    int[] near = draft.customers.near(centre);
    int strings = (int) (1 + random.nextDouble() * mostStrings);
    int count = 0;
    for (int i = -1; i < near.length && strings > 0; i++) {
      int customer = i < 0 ? centre : near[i];
      int route = draft.routeOf(customer);
      if (route != Draft.ABSENT && ruinedAt[route] != ruins) {
        ruinedAt[route] = ruins;
        count = removeString(route, draft.siteOf(customer), removed, count);
        strings--;
      }
    }
    return count;
  }

  /** Half the strings have a gap: stops in their middle that stay. */
  private int removeString(int route, int site, int[] removed, int before) {
    int size = draft.routes[route].size;
    int length = (int) (1 + random.nextDouble() * Math.min(size, longest));
    int gap = 0;
    if (length > 1 && length < size && random.nextBoolean()) {
      do {
        gap++;
      } while (length + gap < size && random.nextDouble() < GAP_GROWS);
    }
    int span = length + gap;
    int at = draft.routes[route].positionOf(site);
    int first = random.nextInt(Math.max(0, at - span + 1), Math.min(at, size - span) + 1);
    int beforeGap = gap == 0 ? length : random.nextInt(1, length);
    for (int i = 0; i < length; i++) {
      removed[before + i] = draft.remove(route, i < beforeGap ? first : first + gap);
    }
    return before + length;
  }
}
