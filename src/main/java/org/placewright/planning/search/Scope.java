package org.placewright.planning.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Trips;

/** The placements that one thread may move: all of them, or those of some trips. */
final class Scope {
  private final int[] members;
  private final boolean[] included;
  private int count;
  private boolean whole = true;

  Scope(int placements) {
    members = IntStream.range(0, placements).toArray();
    included = new boolean[placements];
    Arrays.fill(included, true);
    count = placements;
  }

  void confineTo(Trips trips, List<Integer> own) {
    Arrays.fill(included, false);
    count = 0;
    whole = false;
    for (int trip : own) {
      for (int position = 0; position < trips.load(trip); position++) {
        members[count++] = trips.placed(trip, position);
        included[trips.placed(trip, position)] = true;
      }
    }
  }

  boolean isWhole() {
    return whole;
  }

  int any(Dice dice) {
    return members[dice.below(count)];
  }

  /** The partner if it may move, else the placement itself, which makes a move come to nothing. */
  int admit(int partner, int placement) {
    return included[partner] ? partner : placement;
  }
}
