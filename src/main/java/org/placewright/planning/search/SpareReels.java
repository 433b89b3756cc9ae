package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Scale;
import org.placewright.planning.trips.Supply;
import org.placewright.planning.trips.Trips;

/** Spares the operator from loading a second reel of a part for next to nothing. */
final class SpareReels {
  /** The share of the cycle that a further reel must save. */
  private static final double WORTHWHILE = 0.0005;

  private SpareReels() {}

  static void dropUnprofitable(Draft draft) {
    Supply supply = draft.job.supply;
    for (int feeder = 0; feeder < supply.feeders(); feeder++) {
      for (int other : supply.feedersOf(supply.partIn(feeder))) {
        if (supply.isMovable(feeder)
            && other != feeder
            && !supply.isPocket(other)
            && draft.rack.uses(other) > 0) {
          merge(draft, feeder, other);
        }
      }
    }
  }

  private static void merge(Draft draft, int feeder, int into) {
    for (int placement : draft.job.supply.placementsOf(draft.job.supply.partIn(feeder))) {
      if (draft.rack.feederOf(placement) == feeder) {
        draft.rack.assign(placement, into);
        draft.insertion.settle(placement, Trips.PICKING);
      }
    }
    draft.keepIfWithin((long) Math.min(WORTHWHILE * draft.ticks(), Scale.MOST_TICKS));
  }
}
