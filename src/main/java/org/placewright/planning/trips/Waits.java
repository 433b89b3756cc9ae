package org.placewright.planning.trips;

/**
 * The ticks that a draft spends beyond its legs and dwells: delays inside a trip, and waits before
 * one for a feeder, a spindle, a bank or the table. Many jobs have none, and skip all this.
 */
final class Waits {
  final boolean possible;

  private final Legs legs;
  private final Dwells dwells;
  private final Trips trips;
  private final Block block;
  private final Timeline timeline;
  private final Ledger ledger;
  private final int[] values;
  private final int tripsAhead;

  Waits(Job job, Trips trips, Ledger ledger) {
    this.trips = trips;
    this.ledger = ledger;
    legs = job.legs;
    dwells = job.dwells;
    block = trips.block;
    timeline = new Timeline(job, trips, ledger);
    values = ledger.values;
    possible = dwells.delays || legs.carriersMove;
    tripsAhead = Math.max(1, dwells.tripsBack);
  }

  /** The most that a change to this trip could save. */
  int around(int trip) {
    int ticks = values[trip + Block.DELAY] + values[trip + Block.WAIT];
    int following = trip;
    for (int ahead = tripsAhead;
        ahead > 0 && following != trips.end && trips.load(trip) > 0;
        ahead--) {
      following = trips.next(following);
      ticks += values[following + Block.WAIT];
    }
    return ticks;
  }

  /** The most that the move under way could save. */
  long atStake() {
    long ticks = 0;
    for (int index = 0; index < trips.touchedTrips.count(); index++) {
      ticks += around(trips.touchedTrips.entry(index));
    }
    return ticks;
  }

  /** Call once the legs are up to date; returns the ticks that this adds. */
  long retime() {
    Touched touched = trips.touchedTrips;
    long added = 0;
    for (int index = 0; index < touched.count(); index++) {
      int trip = touched.entry(index);
      if (trips.load(trip) == 0) {
        added += update(trip + Block.DELAY, 0) + update(trip + Block.WAIT, 0);
      } else if (touched.flags(trip) != Trips.RELINKED) {
        added += update(trip + Block.DELAY, timeline.walk(trip));
      }
    }
    for (int index = 0; index < touched.count(); index++) {
      int trip = touched.entry(index);
      // A trip that only has a new forerunner holds up its successor no more than before.
      int ahead = touched.flags(trip) == Trips.RELINKED ? tripsAhead - 1 : tripsAhead;
      for (; ahead >= 0 && trip != trips.end && trips.load(trip) > 0; ahead--) {
        added += update(trip + Block.WAIT, before(trip));
        trip = trips.next(trip);
      }
    }
    return added;
  }

  private int before(int trip) {
    int firstPick = trips.firstStop(trip, Trips.PICKING);
    int leg = values[firstPick + Block.LEG];
    int ticks = dwells.tripsBack > 0 ? Math.max(leg, untilReady(trip)) : leg;
    if (legs.carriersMove) {
      int earlier = trips.previous(trip);
      int away = values[earlier + Block.DURATION] - values[earlier + Block.PICKS_END];
      ticks +=
          legs.carrierWait(
              values[trips.lastStop(earlier, Trips.PICKING) + Block.POINT],
              values[firstPick + Block.POINT],
              away + ticks);
      ticks +=
          legs.carrierWait(
              values[trips.lastStop(earlier, Trips.PLACING) + Block.POINT],
              trips.placed(trip, 0),
              ticks + values[trip + Block.PLACES_START]);
    }
    return ticks - leg;
  }

  /**
   * The shortest way into a trip after which no feeder is still advancing, nor a spindle turning
   * back, when it is needed.
   */
  private int untilReady(int trip) {
    int needed = 0;
    int since = 0;
    int earlier = trips.previous(trip);
    for (int back = 0; back < dwells.tripsBack && earlier != trips.start; back++) {
      since += values[earlier + Block.DURATION];
      for (int position = 0; position < trips.load(trip); position++) {
        int spindle = trips.spindleAt(trip, Trips.PICKING, position);
        int dueAt = since + values[block.pickStart(trip, spindle)];
        int slot = trips.point(trip, Trips.PICKING, spindle);
        int emptiedAt = timeline.lastPickEnd(earlier, slot, trips.load(earlier));
        if (emptiedAt != Trips.NONE) {
          needed = Math.max(needed, emptiedAt + dwells.advance(slot) - dueAt);
        }
        int placed = trips.cell(earlier, spindle);
        if (placed != Trips.NONE) {
          needed =
              Math.max(
                  needed, values[block.placeEnd(earlier, spindle)] + dwells.turn(placed) - dueAt);
        }
      }
      since +=
          values[trips.firstStop(earlier, Trips.PICKING) + Block.LEG]
              + values[earlier + Block.WAIT];
      earlier = trips.previous(earlier);
    }
    return needed;
  }

  private int update(int entry, int fresh) {
    int added = fresh - values[entry];
    ledger.set(entry, fresh);
    return added;
  }
}
