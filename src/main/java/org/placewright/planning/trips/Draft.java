package org.placewright.planning.trips;

/**
 * A plan under search. A move changes {@link #trips} and {@link #rack} freely; {@link
 * #keepIfWithin} then retimes only what it touched, and keeps or undoes it. For one thread at a
 * time.
 */
public final class Draft {
  /**
   * The ticks charged for a stop that the machine cannot make, so that the search repairs it first.
   */
  static final int IMPOSSIBLE = 16 * Scale.MOST_TICKS;

  public final Job job;
  public final Layouts layouts;
  public final Trips trips;
  public final Rack rack;
  public final Swaps swaps;
  public final Insertion insertion;

  private final int capacity;
  final Ledger ledger;
  final Chain chain;
  private final Waits waits;
  private long ticks;

  private Draft(Job job, Layouts layouts, int capacity) {
    this.job = job;
    this.layouts = layouts;
    this.capacity = capacity;
    int tripsSize = Trips.size(job, capacity);
    ledger = new Ledger(tripsSize + Rack.size(job));
    trips = new Trips(job, capacity, ledger);
    rack = new Rack(job, tripsSize, ledger, trips);
    chain = new Chain(job, layouts, trips, ledger);
    waits = new Waits(job, trips, ledger);
    swaps = new Swaps(job, trips, chain, waits, ledger);
    insertion = new Insertion(trips, chain);
    ticks = (long) job.placements * (job.dwells.pick + job.dwells.inspect + job.dwells.place);
  }

  /** A draft with no trips yet and room for about this many. */
  public static Draft empty(
      Job job, Layouts layouts, int startLayout, int endLayout, int expectedTrips) {
    Draft draft = new Draft(job, layouts, expectedTrips + expectedTrips / 8 + 8);
    draft.trips.clear(startLayout, endLayout);
    draft.rack.clear();
    return draft;
  }

  public Draft copy() {
    Draft copy = new Draft(job, layouts.copy(), capacity);
    copy.become(this);
    return copy;
  }

  /** Takes over the whole state of a copy, or of the original. */
  public void become(Draft twin) {
    System.arraycopy(twin.ledger.values, 0, ledger.values, 0, ledger.values.length);
    ticks = twin.ticks;
  }

  /**
   * Takes over one trip from a copy in which placements moved only among some trips, and nothing
   * else changed. Call {@link #keep} once all of those are taken.
   */
  public void adopt(Draft twin, int trip) {
    while (trips.load(trip) > 0) {
      trips.remove(trip, trips.lastSpindle(trip, Trips.PLACING));
    }
    for (int position = 0; position < twin.trips.load(trip); position++) {
      int placement = twin.trips.placed(trip, position);
      trips.add(trip, twin.trips.spindleOf(placement), placement);
    }
    for (int phase = 0; phase < trips.phases; phase++) {
      for (int position = 0; position < trips.load(trip); position++) {
        ledger.set(
            trips.block.order(trip, phase) + position, twin.trips.spindleAt(trip, phase, position));
      }
    }
  }

  /** Whether the machine can make every stop. */
  public boolean isPossible() {
    return chain.longestLeg() < IMPOSSIBLE - Scale.MOST_TICKS;
  }

  public long ticks() {
    return ticks;
  }

  /** The cycle time as the search reckons it. */
  public double seconds() {
    return ticks * job.legs.scale.seconds();
  }

  /**
   * Keeps the changes if they add no more than this many ticks and break no order rule; else undoes
   * them.
   */
  public boolean keepIfWithin(long allowance) {
    long added = chain.retime();
    if (waits.possible && added - waits.atStake() <= allowance) {
      added += waits.retime();
    }
    if (added > allowance || (job.rules.any && !rulesHold())) {
      undo();
      return false;
    }
    keep(added);
    return true;
  }

  /** Keeps the changes, whatever they cost. */
  public void keep() {
    keep(retime());
  }

  /** Undoes the changes, and tells how many ticks they would have added. */
  public long tryOut() {
    long added = retime();
    undo();
    return added;
  }

  public void undo() {
    ledger.undo();
    forget();
  }

  /**
   * Times every trip afresh. Waits that reach back over several trips can otherwise go slightly
   * stale.
   */
  public void refresh() {
    for (int trip = trips.next(trips.start); trip != trips.end; trip = trips.next(trip)) {
      chain.invalidate(trip);
      trips.touchedTrips.add(trip, Trips.REFILLED);
    }
    keep();
  }

  private long retime() {
    return chain.retime() + (waits.possible ? waits.retime() : 0);
  }

  private void keep(long added) {
    ticks += added;
    ledger.keep();
    forget();
  }

  private void forget() {
    trips.touchedTrips.clear();
    rack.moved.clear();
    trips.touchedStops.clear();
  }

  private boolean rulesHold() {
    for (int index = 0; index < trips.touchedTrips.count(); index++) {
      int trip = trips.touchedTrips.entry(index);
      if (trip != trips.end && !job.rules.holdFor(trips, trip)) {
        return false;
      }
    }
    return true;
  }
}
