package org.placewright.planning.trips;

/**
 * Walks one trip stop by stop, for what the plain sums leave out: spindles that are still turning
 * and heavy parts. It also records when each spindle picks and has placed.
 */
final class Timeline {
  private final Job job;
  private final Trips trips;
  private final Rack rack;
  private final Ledger ledger;
  private final Dwells dwells;

  private int now;
  private int point;
  private int spindle;
  private double speed;

  Timeline(Job job, Trips trips, Rack rack, Ledger ledger) {
    this.job = job;
    this.trips = trips;
    this.rack = rack;
    this.ledger = ledger;
    dwells = job.dwells;
  }

  /** Ticks from the start of the first pick to the end of the last place. */
  int walk(int trip) {
    int load = trips.load(trip);
    pick(trip, load);
    for (int position = 0; job.inspects && position < load; position++) {
      goTo(job.points.camera, trips.spindleAt(trip, Trips.INSPECTING, position));
      now = Math.max(now, turnedAt(trip)) + dwells.inspect;
    }
    for (int position = 0; position < load; position++) {
      goTo(trips.placed(trip, position), trips.spindleAt(trip, Trips.PLACING, position));
      now = Math.max(now, turnedAt(trip)) + dwells.place;
      ledger.set(trips.placeEndEntry(trip, spindle), now);
      if (speed < 1) {
        speed = 1;
        for (int later = position + 1; later < load; later++) {
          speed = Math.min(speed, dwells.speed(trips.placed(trip, later)));
        }
      }
    }
    return now;
  }

  /** The tick at which a trip's last pick from a slot ends, or {@link Trips#NONE}. */
  int lastPickEnd(int trip, int slot, int beforePosition) {
    for (int position = beforePosition - 1; position >= 0; position--) {
      int picker = trips.spindleAt(trip, Trips.PICKING, position);
      if (rack.pickSlot(trips.cell(trip, picker)) == slot) {
        return ledger.values[trips.pickStartEntry(trip, picker)] + dwells.pick;
      }
    }
    return Trips.NONE;
  }

  private void pick(int trip, int load) {
    now = 0;
    speed = 1;
    for (int position = 0; position < load; position++) {
      int next = trips.spindleAt(trip, Trips.PICKING, position);
      int placement = trips.cell(trip, next);
      int slot = rack.pickSlot(placement);
      if (position > 0 && !job.stops.together(point, spindle, slot, next)) {
        now += dwells.pick;
        goTo(slot, next);
      }
      point = slot;
      spindle = next;
      int emptiedAt = lastPickEnd(trip, slot, position);
      if (emptiedAt != Trips.NONE) {
        now = Math.max(now, emptiedAt + dwells.advance(slot));
      }
      ledger.set(trips.pickStartEntry(trip, next), now);
      speed = Math.min(speed, dwells.speed(placement));
    }
    now += dwells.pick;
  }

  private int turnedAt(int trip) {
    return ledger.values[trips.pickStartEntry(trip, spindle)]
        + dwells.pick
        + dwells.turn(trips.cell(trip, spindle));
  }

  private void goTo(int nextPoint, int nextSpindle) {
    int travel = job.legs.travel(point, spindle, nextPoint, nextSpindle);
    now +=
        Math.max(
            speed < 1 ? (int) (travel / speed) : travel, job.legs.indexing(spindle, nextSpindle));
    point = nextPoint;
    spindle = nextSpindle;
  }
}
