package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Trips;

/** Moves that change the pick, inspect or place order inside one trip. */
final class OrderMoves {
  private final Job job;
  private final Trips trips;
  private final Dice dice;

  OrderMoves(Draft draft, Dice dice) {
    job = draft.job;
    trips = draft.trips;
    this.dice = dice;
  }

  boolean reorder(int trip) {
    int load = trips.load(trip);
    if (load == 1) {
      return false;
    }
    int last = load - 1;
    // One choice past the phases stands for all of them at once.
    int choice = dice.below(trips.phases + 1);
    int kind = dice.below(job.revolver || choice == trips.phases ? 3 : 5);
    int from = dice.below(load);
    int to = (from + 1 + dice.below(last)) % load;
    for (int phase = 0; phase < trips.phases; phase++) {
      if (phase == choice || choice == trips.phases) {
        switch (kind) {
          case 0 -> trips.reverse(trip, phase, 0, last);
          case 1 -> rotate(trip, phase, 1 + to % last);
          case 2 -> trips.reverse(trip, phase, Math.min(from, to), Math.max(from, to));
          default -> trips.shift(trip, phase, from, to);
        }
      }
    }
    return true;
  }

  private void rotate(int trip, int phase, int by) {
    int last = trips.load(trip) - 1;
    trips.reverse(trip, phase, 0, by - 1);
    trips.reverse(trip, phase, by, last);
    trips.reverse(trip, phase, 0, last);
  }
}
