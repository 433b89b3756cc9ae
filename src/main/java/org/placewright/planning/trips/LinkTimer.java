package org.placewright.planning.trips;

/** Times the way into a trip: from the last place of the one before to its first pick. */
final class LinkTimer {
  private final Legs legs;
  private final Dwells dwells;
  private final Trips trips;
  private final Rack rack;
  private final Layouts layouts;
  private final Timeline timeline;
  private final int[] values;

  LinkTimer(Job job, Trips trips, Rack rack, Layouts layouts, Timeline timeline, Ledger ledger) {
    this.trips = trips;
    this.rack = rack;
    this.layouts = layouts;
    this.timeline = timeline;
    legs = job.legs;
    dwells = job.dwells;
    values = ledger.values;
  }

  int into(int trip) {
    int before = trips.previous(trip);
    int fromSpindle = trips.lastSpindle(before, Trips.PLACING);
    int from = trips.cell(before, fromSpindle);
    int toSpindle = trips.spindleAt(trip, Trips.PICKING, 0);
    int to = rack.pickSlot(trips.cell(trip, toSpindle));
    int ticks =
        trips.layout(before) == trips.layout(trip)
            ? legs.between(from, fromSpindle, to, toSpindle)
            : layouts.transition(
                trips.layout(before), from, fromSpindle, trips.layout(trip), to, toSpindle);
    if (trip == trips.end) {
      return ticks;
    }
    if (dwells.tripsBack > 0) {
      ticks = Math.max(ticks, untilReady(trip));
    }
    if (legs.carriersMove) {
      int lastSlot = rack.pickSlot(trips.cell(before, trips.lastSpindle(before, Trips.PICKING)));
      ticks +=
          legs.carrierWait(
              lastSlot,
              to,
              values[before + Trips.BRIDGE_TICKS] + values[before + Trips.PLACE_TICKS] + ticks);
      ticks +=
          legs.carrierWait(
              from,
              trips.placed(trip, 0),
              ticks + values[trip + Trips.PICK_TICKS] + values[trip + Trips.BRIDGE_TICKS]);
    }
    return ticks;
  }

  /**
   * The shortest link after which no feeder is still advancing, nor a spindle turning back, when it
   * is needed.
   */
  private int untilReady(int trip) {
    int needed = 0;
    int since = 0;
    int earlier = trips.previous(trip);
    for (int back = 0; back < dwells.tripsBack && earlier != trips.start; back++) {
      since += duration(earlier);
      for (int position = 0; position < trips.load(trip); position++) {
        int spindle = trips.spindleAt(trip, Trips.PICKING, position);
        int dueAt = since + values[trips.pickStartEntry(trip, spindle)];
        int slot = rack.pickSlot(trips.cell(trip, spindle));
        int emptiedAt = timeline.lastPickEnd(earlier, slot, trips.load(earlier));
        if (emptiedAt != Trips.NONE) {
          needed = Math.max(needed, emptiedAt + dwells.advance(slot) - dueAt);
        }
        int placed = trips.cell(earlier, spindle);
        if (placed != Trips.NONE) {
          needed =
              Math.max(
                  needed,
                  values[trips.placeEndEntry(earlier, spindle)] + dwells.turn(placed) - dueAt);
        }
      }
      since += values[earlier + Trips.LINK_TICKS];
      earlier = trips.previous(earlier);
    }
    return needed;
  }

  private int duration(int trip) {
    return values[trip + Trips.PICK_TICKS]
        + values[trip + Trips.BRIDGE_TICKS]
        + values[trip + Trips.PLACE_TICKS]
        + values[trip + Trips.DELAY_TICKS];
  }
}
