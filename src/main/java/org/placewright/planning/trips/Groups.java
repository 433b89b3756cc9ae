package org.placewright.planning.trips;

import java.util.Arrays;

/** Inverts a numbering. */
final class Groups {
  private Groups() {}

  /** For each group, the indices that name it, ascending. */
  static int[][] of(int[] groupOf, int groups) {
    int[] sizes = new int[groups];
    for (int group : groupOf) {
      sizes[group]++;
    }
    int[][] members = new int[groups][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int index = groupOf.length - 1; index >= 0; index--) {
      members[groupOf[index]][--sizes[groupOf[index]]] = index;
    }
    return members;
  }
}
