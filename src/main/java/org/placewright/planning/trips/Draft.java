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

  private final int capacity;
  private final Ledger ledger;
  private final int[] values;
  private final Touched touched;
  private final TripTimer tripTimer;
  private final Timeline timeline;
  private final LinkTimer linkTimer;
  private final boolean needsTimeline;
  private long ticks;

  private Draft(Job job, Layouts layouts, int capacity) {
    this.job = job;
    this.layouts = layouts;
    this.capacity = capacity;
    int tripsSize = Trips.size(job, capacity);
    ledger = new Ledger(tripsSize + Rack.size(job));
    values = ledger.values;
    touched = new Touched(tripsSize, capacity + 2);
    trips = new Trips(job, capacity, ledger, touched);
    rack = new Rack(job, tripsSize, ledger, trips, touched);
    tripTimer = new TripTimer(job, trips, rack);
    timeline = new Timeline(job, trips, rack, ledger);
    linkTimer = new LinkTimer(job, trips, rack, layouts, timeline, ledger);
    needsTimeline = job.dwells.partsDelay || job.dwells.tripsBack > 0;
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
    System.arraycopy(values, 0, copy.values, 0, values.length);
    copy.ticks = ticks;
    return copy;
  }

  /** Takes over the feeders of another draft of the same job, before any trip is timed. */
  public void copyRack(Draft other) {
    rack.copy(other.rack);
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
    long added = retime();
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
    touched.clear();
  }

  /**
   * Times every trip afresh. Waits that reach back over several trips can otherwise go slightly
   * stale.
   */
  public void refresh() {
    for (int trip = trips.next(trips.start); trip != trips.end; trip = trips.next(trip)) {
      touched.add(trip, Touched.ALL);
    }
    keep();
  }

  private void keep(long added) {
    ticks += added;
    ledger.keep();
    touched.clear();
  }

  private long retime() {
    long added = 0;
    int count = touched.count();
    for (int index = 0; index < count; index++) {
      int trip = touched.trip(index);
      if (touched.has(trip, Touched.PICKS | Touched.PLACES)) {
        added += trips.load(trip) == 0 ? retire(trip) : retimeInside(trip);
      }
    }
    for (int index = 0; index < count; index++) {
      int trip = touched.trip(index);
      if (trips.load(trip) > 0) {
        added += retimeLinks(trip);
      }
    }
    return added;
  }

  private int retimeInside(int trip) {
    int added = update(trip + Trips.BRIDGE_TICKS, tripTimer.bridge(trip));
    if (touched.has(trip, Touched.PICKS)) {
      added += update(trip + Trips.PICK_TICKS, tripTimer.picking(trip));
    }
    if (touched.has(trip, Touched.PLACES)) {
      added += update(trip + Trips.PLACE_TICKS, tripTimer.placing(trip));
    }
    if (needsTimeline) {
      int plain =
          values[trip + Trips.PICK_TICKS]
              + values[trip + Trips.BRIDGE_TICKS]
              + values[trip + Trips.PLACE_TICKS];
      added += update(trip + Trips.DELAY_TICKS, Math.max(0, timeline.walk(trip) - plain));
    }
    return added;
  }

  private long retimeLinks(int trip) {
    long added = update(trip + Trips.LINK_TICKS, linkTimer.into(trip));
    int following = trip;
    for (int ahead = Math.max(1, job.dwells.tripsBack);
        ahead > 0 && following != trips.end;
        ahead--) {
      following = trips.next(following);
      added += update(following + Trips.LINK_TICKS, linkTimer.into(following));
    }
    return added;
  }

  private int retire(int trip) {
    int added = 0;
    for (int field = Trips.PICK_TICKS; field <= Trips.LINK_TICKS; field++) {
      added += update(trip + field, 0);
    }
    return added;
  }

  private int update(int entry, int fresh) {
    int added = fresh - values[entry];
    ledger.set(entry, fresh);
    return added;
  }

  private boolean rulesHold() {
    for (int index = 0; index < touched.count(); index++) {
      int trip = touched.trip(index);
      if (trip != trips.end && !job.rules.holdFor(trips, trip)) {
        return false;
      }
    }
    return true;
  }
}
