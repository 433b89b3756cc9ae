package org.placewright.planning.trips;

/**
 * Exchanges two placements, which is most of what the search does. The legs next to them tell
 * whether that can pay before anything is changed, so the many bad swaps cost little.
 */
public final class Swaps {
  private final Job job;
  private final Trips trips;
  private final Block block;
  private final Chain chain;
  private final Waits waits;
  private final int[] values;

  /** Set by {@link #cheapestInsertion}. */
  private int bestPosition;

  Swaps(Job job, Trips trips, Chain chain, Waits waits, Ledger ledger) {
    this.job = job;
    this.trips = trips;
    this.chain = chain;
    this.waits = waits;
    block = trips.block;
    values = ledger.values;
  }

  /** Exchanges two placements that need the same nozzle, and leaves every order alone. */
  public void exchange(int first, int second) {
    int trip = trips.tripOf(first);
    int spindle = trips.spindleOf(first);
    trips.put(trips.tripOf(second), trips.spindleOf(second), first);
    trips.put(trip, spindle, second);
  }

  /** As {@link #exchange}, unless that would add more than the allowance. Only between moves. */
  public boolean exchangeIfWithin(int first, int second, int allowance) {
    int room = room(first, second, allowance);
    int onePick = stop(first, Trips.PICKING);
    int otherPick = stop(second, Trips.PICKING);
    int onePlace = stop(first, Trips.PLACING);
    int otherPlace = stop(second, Trips.PLACING);
    boolean twins = values[onePick + Block.POINT] == values[otherPick + Block.POINT];
    swapPoints(onePick, otherPick);
    swapPoints(onePlace, otherPlace);
    int added = change(onePlace) + change(otherPlace);
    if (!twins) {
      added -= legsAround(onePick) + legsAround(otherPick);
      if (added + 4 * job.dwells.shortestPickLeg <= room) {
        added += freshLegsAround(onePick) + freshLegsAround(otherPick);
      } else {
        added = Integer.MAX_VALUE;
      }
    }
    swapPoints(onePick, otherPick);
    swapPoints(onePlace, otherPlace);
    if (added > room) {
      return false;
    }
    exchange(first, second);
    return true;
  }

  /**
   * Likewise for placements in different trips, each then moving to its cheapest position in the
   * orders.
   */
  public boolean exchangeAndSettleIfWithin(int first, int second, int allowance) {
    int room = room(first, second, allowance);
    int onePlace = stop(first, Trips.PLACING);
    int otherPlace = stop(second, Trips.PLACING);
    int oneBypass = bypass(onePlace);
    int otherBypass = bypass(otherPlace);
    int added = oneBypass + otherBypass - legsAround(onePlace) - legsAround(otherPlace);
    int onePickAt = Trips.NONE;
    int otherPickAt = Trips.NONE;
    if (trips.pickSlot(first) != trips.pickSlot(second)) {
      added += repick(first, trips.pickSlot(second));
      onePickAt = bestPosition;
      added += repick(second, trips.pickSlot(first));
      otherPickAt = bestPosition;
    }
    if (added > room) {
      return false;
    }
    added += cheapestInsertion(onePlace, Trips.PLACING, second, oneBypass);
    int onePlaceAt = bestPosition;
    if (added > room
        || added + cheapestInsertion(otherPlace, Trips.PLACING, first, otherBypass) > room) {
      return false;
    }
    moveTo(second, Trips.PLACING, bestPosition);
    moveTo(first, Trips.PLACING, onePlaceAt);
    if (onePickAt != Trips.NONE) {
      moveTo(first, Trips.PICKING, onePickAt);
      moveTo(second, Trips.PICKING, otherPickAt);
    }
    exchange(first, second);
    return true;
  }

  /** The ticks added when a placement's spindle picks from another slot, at the best moment. */
  private int repick(int placement, int slot) {
    int stop = stop(placement, Trips.PICKING);
    int bypass = bypass(stop);
    return bypass - legsAround(stop) + cheapestInsertion(stop, Trips.PICKING, slot, bypass);
  }

  /** The ticks that a stop adds to its phase with another point, at the best position. */
  private int cheapestInsertion(int stop, int phase, int point, int bypass) {
    int trip = values[stop + Block.TRIP];
    int original = values[stop + Block.POINT];
    values[stop + Block.POINT] = point;
    int from = values[trips.firstStop(trip, phase) + Block.PREVIOUS_STOP];
    int in = chain.leg(from, stop);
    int least = Integer.MAX_VALUE;
    for (int position = 0; position < trips.load(trip); position++) {
      int to = values[from + Block.NEXT_STOP];
      int direct = to == stop ? bypass : values[to + Block.LEG];
      to = to == stop ? values[stop + Block.NEXT_STOP] : to;
      int out = chain.leg(stop, to);
      if (in + out - direct < least) {
        least = in + out - direct;
        bestPosition = position;
      }
      // Within a phase a leg takes as long either way.
      in = out;
      from = to;
    }
    values[stop + Block.POINT] = original;
    return least;
  }

  private void moveTo(int placement, int phase, int position) {
    int trip = trips.tripOf(placement);
    trips.shift(trip, phase, trips.positionOf(trip, phase, trips.spindleOf(placement)), position);
  }

  private int room(int first, int second, int allowance) {
    return waits.possible
        ? allowance + waits.around(trips.tripOf(first)) + waits.around(trips.tripOf(second))
        : allowance;
  }

  private int stop(int placement, int phase) {
    return block.stop(trips.tripOf(placement), phase, trips.spindleOf(placement));
  }

  private void swapPoints(int stop, int other) {
    int point = values[stop + Block.POINT];
    values[stop + Block.POINT] = values[other + Block.POINT];
    values[other + Block.POINT] = point;
  }

  private int change(int stop) {
    return freshLegsAround(stop) - legsAround(stop);
  }

  private int legsAround(int stop) {
    return values[stop + Block.LEG] + values[values[stop + Block.NEXT_STOP] + Block.LEG];
  }

  private int freshLegsAround(int stop) {
    return chain.leg(values[stop + Block.PREVIOUS_STOP], stop)
        + chain.leg(stop, values[stop + Block.NEXT_STOP]);
  }

  private int bypass(int stop) {
    return chain.leg(values[stop + Block.PREVIOUS_STOP], values[stop + Block.NEXT_STOP]);
  }
}
