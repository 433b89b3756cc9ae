package org.placewright.planning.trips;

/**
 * All stops of a draft, linked in the order of time, each with the ticks of the leg that leads to
 * it. After a move, only the legs whose ends changed are timed again. Dwell is left out: it is the
 * same for every order, except that a gang pick earns its dwell back.
 */
final class Chain {
  /** A stop's point changed, and with it the legs on both sides. */
  static final int MOVED = 1;

  /** Only the leg into a stop changed. */
  private static final int REACHED_OTHERWISE = 2;

  private final Legs legs;
  private final Stops stops;
  private final Dwells dwells;
  private final Layouts layouts;
  private final Trips trips;
  private final Ledger ledger;
  private final int[] values;
  private final Touched touched;
  private final int sites;
  private final int firstSlot;
  private final boolean changesNozzles;

  Chain(Job job, Layouts layouts, Trips trips, Ledger ledger) {
    this.layouts = layouts;
    this.trips = trips;
    this.ledger = ledger;
    legs = job.legs;
    stops = job.stops;
    dwells = job.dwells;
    values = ledger.values;
    touched = trips.touchedStops;
    sites = job.placements;
    firstSlot = job.points.firstSlot();
    changesNozzles = layouts.count() > 1;
  }

  /** Brings links and legs up to date; returns the ticks that this adds. */
  long retime() {
    Touched touchedTrips = trips.touchedTrips;
    for (int index = 0; index < touchedTrips.count(); index++) {
      int trip = touchedTrips.entry(index);
      int flags = touchedTrips.flags(trip);
      if (flags != Trips.REFILLED && trips.load(trip) > 0) {
        link(trip, flags);
      }
    }
    long added = 0;
    for (int index = 0; index < touched.count(); index++) {
      int stop = touched.entry(index);
      int ticks = 0;
      if (values[stop + Block.POINT] != Trips.NONE) {
        ticks = leg(values[stop + Block.PREVIOUS_STOP], stop);
        if ((touched.flags(stop) & MOVED) != 0) {
          touched.add(values[stop + Block.NEXT_STOP], REACHED_OTHERWISE);
        }
      }
      added += ticks - values[stop + Block.LEG];
      ledger.set(stop + Block.LEG, ticks);
    }
    return added;
  }

  /** Ticks between two stops, wherever they are in the chain. */
  int leg(int from, int to) {
    int fromPoint = values[from + Block.POINT];
    int fromSpindle = values[from + Block.SPINDLE];
    int point = values[to + Block.POINT];
    int spindle = values[to + Block.SPINDLE];
    int ticks;
    if (Math.max(fromPoint, point) < sites) {
      ticks = legs.between(fromPoint, fromSpindle, point, spindle);
    } else if (Math.min(fromPoint, point) >= firstSlot) {
      ticks = betweenPicks(fromPoint, fromSpindle, point, spindle);
    } else if (changesBetween(from, to)) {
      ticks = layouts.transition(layout(from), fromPoint, fromSpindle, layout(to), point, spindle);
    } else {
      ticks = legs.between(fromPoint, fromSpindle, point, spindle);
    }
    return stops.someOutOfReach && !stops.reaches(spindle, point)
        ? ticks + Draft.IMPOSSIBLE
        : ticks;
  }

  int betweenPicks(int fromSlot, int fromSpindle, int slot, int spindle) {
    if (stops.together(fromSlot, fromSpindle, slot, spindle)) {
      return -dwells.pick;
    }
    return Math.max(
        legs.between(fromSlot, fromSpindle, slot, spindle),
        fromSlot == slot ? dwells.advance(slot) : 0);
  }

  /** Has every leg of a trip timed again. */
  void invalidate(int trip) {
    for (int phase = 0; phase < trips.phases; phase++) {
      for (int position = 0; position < trips.load(trip); position++) {
        touched.add(
            trips.block.stop(trip, phase, trips.spindleAt(trip, phase, position)),
            REACHED_OTHERWISE);
      }
    }
  }

  int longestLeg() {
    int longest = 0;
    int last = trips.firstStop(trips.end, Trips.PICKING);
    for (int stop = trips.lastStop(trips.start, Trips.PLACING); stop != last; ) {
      stop = values[stop + Block.NEXT_STOP];
      longest = Math.max(longest, values[stop + Block.LEG]);
    }
    return longest;
  }

  boolean changesBetween(int stop, int other) {
    return changesNozzles && layout(stop) != layout(other);
  }

  private int layout(int stop) {
    return values[values[stop + Block.TRIP] + Block.LAYOUT];
  }

  private void link(int trip, int flags) {
    if ((flags & Trips.RELINKED) != 0) {
      int first = trips.firstStop(trip, Trips.PICKING);
      connect(trips.stopBefore(trip, Trips.PICKING), first);
      touched.add(first, REACHED_OTHERWISE);
    }
    for (int phase = 0; phase < trips.phases; phase++) {
      if ((flags & 1 << phase) != 0) {
        int previous = trips.stopBefore(trip, phase);
        for (int position = 0; position < trips.load(trip); position++) {
          int stop = trips.block.stop(trip, phase, trips.spindleAt(trip, phase, position));
          connect(previous, stop);
          previous = stop;
        }
        connect(previous, trips.stopAfter(trip, phase));
      }
    }
  }

  private void connect(int from, int to) {
    if (values[to + Block.PREVIOUS_STOP] != from || values[from + Block.NEXT_STOP] != to) {
      ledger.set(to + Block.PREVIOUS_STOP, from);
      ledger.set(from + Block.NEXT_STOP, to);
      touched.add(to, REACHED_OTHERWISE);
    }
  }
}
