package org.placewright.planning.trips;

/**
 * Repairs a trip in the middle of a move, by taking one spindle to its cheapest position in an
 * order.
 */
public final class Insertion {
  private final Trips trips;
  private final Chain chain;

  Insertion(Trips trips, Chain chain) {
    this.trips = trips;
    this.chain = chain;
  }

  public void settleEverywhere(int placement) {
    for (int phase = 0; phase < trips.phases; phase++) {
      settle(placement, phase);
    }
  }

  public void settle(int placement, int phase) {
    int trip = trips.tripOf(placement);
    int load = trips.load(trip);
    if (load == 1) {
      return;
    }
    int spindle = trips.spindleOf(placement);
    int current = trips.positionOf(trip, phase, spindle);
    int stop = trips.block.stop(trip, phase, spindle);
    int from = trips.stopBefore(trip, phase);
    int in = chain.leg(from, stop);
    int best = current;
    int least = Integer.MAX_VALUE;
    for (int gap = 0; gap < load; gap++) {
      int to =
          gap == load - 1
              ? trips.stopAfter(trip, phase)
              : trips.block.stop(
                  trip, phase, trips.spindleAt(trip, phase, gap < current ? gap : gap + 1));
      int out = chain.leg(stop, to);
      int added = in + out - chain.leg(from, to);
      if (added < least) {
        least = added;
        best = gap;
      }
      in = out;
      from = to;
    }
    trips.shift(trip, phase, current, best);
  }
}
