package org.placewright.planning.trips;

/** The trips that a move has changed, and which of their times are out of date. */
final class Touched {
  static final int LINKS = 1;
  static final int PICKS = 2;
  static final int PLACES = 4;
  static final int ALL = LINKS | PICKS | PLACES;

  private final int[] stale;
  private final int[] trips;
  private int count;

  /** Trips are named by their place in the ledger, all below {@code bound}. */
  Touched(int bound, int mostTrips) {
    stale = new int[bound];
    trips = new int[mostTrips];
  }

  void add(int trip, int what) {
    if (stale[trip] == 0) {
      trips[count++] = trip;
    }
    stale[trip] |= what;
  }

  int count() {
    return count;
  }

  int trip(int index) {
    return trips[index];
  }

  boolean has(int trip, int what) {
    return (stale[trip] & what) != 0;
  }

  void clear() {
    while (count > 0) {
      stale[trips[--count]] = 0;
    }
  }
}
