package org.placewright.planning.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Supply;
import org.placewright.planning.trips.Trips;

/**
 * The placements that one thread may move: all of them, or those of some trips. Rarely used parts
 * are drawn more often, since they have few good trips and no twin to stand in for them.
 */
final class Scope {
  private static final int RARE_USES = 6;

  private final int[] tickets;
  private final int[] members;
  private final boolean[] included;
  private int count;
  private boolean whole = true;

  Scope(Job job) {
    Supply supply = job.supply;

    tickets =
        IntStream.range(0, job.placements)
            .map(
                placement ->
                    1 + RARE_USES / (1 + supply.placementsOf(supply.partOf(placement)).length))
            .toArray();
    members = new int[Arrays.stream(tickets).sum()];
    included = new boolean[job.placements];
    IntStream.range(0, job.placements).forEach(this::include);
  }

  void confineTo(Trips trips, List<Integer> own) {
    Arrays.fill(included, false);
    count = 0;
    whole = false;
    for (int trip : own) {
      for (int position = 0; position < trips.load(trip); position++) {
        include(trips.placed(trip, position));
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

  private void include(int placement) {
    included[placement] = true;
    for (int ticket = 0; ticket < tickets[placement]; ticket++) {
      members[count++] = placement;
    }
  }
}
