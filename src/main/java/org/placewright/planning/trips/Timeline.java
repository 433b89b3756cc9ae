package org.placewright.planning.trips;

/**
 * Walks one trip stop by stop and records when things happen. This finds the delays that are not a
 * matter of single legs: feeders still advancing, spindles still turning, heavy parts.
 */
final class Timeline {
  private final Job job;
  private final Trips trips;
  private final Block block;
  private final Ledger ledger;
  private final int[] values;
  private final Dwells dwells;

  private int now;
  private int delay;
  private double speed;

  Timeline(Job job, Trips trips, Ledger ledger) {
    this.job = job;
    this.trips = trips;
    this.ledger = ledger;
    block = trips.block;
    values = ledger.values;
    dwells = job.dwells;
  }

  /** Returns the ticks by which the trip outlasts its legs and dwells. */
  int walk(int trip) {
    int load = trips.load(trip);
    now = 0;
    delay = 0;
    speed = 1;
    for (int position = 0; position < load; position++) {
      pick(trip, position);
    }
    ledger.set(trip + Block.PICKS_END, now);
    for (int position = 0; job.inspects && position < load; position++) {
      arrive(trip, Trips.INSPECTING, trips.spindleAt(trip, Trips.INSPECTING, position));
      now += dwells.inspect;
    }
    for (int position = 0; position < load; position++) {
      place(trip, position);
    }
    ledger.set(trip + Block.DURATION, now);
    return delay;
  }

  /**
   * The tick at which a trip's last pick from a slot, before a position, ends; or {@link
   * Trips#NONE}.
   */
  int lastPickEnd(int trip, int slot, int beforePosition) {
    for (int position = beforePosition - 1; position >= 0; position--) {
      int spindle = trips.spindleAt(trip, Trips.PICKING, position);
      if (trips.point(trip, Trips.PICKING, spindle) == slot) {
        return values[block.pickStart(trip, spindle)] + dwells.pick;
      }
    }
    return Trips.NONE;
  }

  private void pick(int trip, int position) {
    int spindle = trips.spindleAt(trip, Trips.PICKING, position);
    if (position > 0) {
      travel(block.stop(trip, Trips.PICKING, spindle));
    }
    if (dwells.delays) {
      int slot = trips.point(trip, Trips.PICKING, spindle);
      int emptiedAt = lastPickEnd(trip, slot, position);
      if (emptiedAt != Trips.NONE) {
        waitUntil(emptiedAt + dwells.advance(slot));
      }
      ledger.set(block.pickStart(trip, spindle), now);
      speed = Math.min(speed, dwells.speed(trips.cell(trip, spindle)));
    }
    now += dwells.pick;
  }

  private void place(int trip, int position) {
    int spindle = trips.spindleAt(trip, Trips.PLACING, position);
    arrive(trip, Trips.PLACING, spindle);
    if (position == 0) {
      ledger.set(trip + Block.PLACES_START, now);
    }
    now += dwells.place;
    if (dwells.delays) {
      ledger.set(block.placeEnd(trip, spindle), now);
    }
    if (speed < 1) {
      speed = 1;
      for (int later = position + 1; later < trips.load(trip); later++) {
        speed = Math.min(speed, dwells.speed(trips.placed(trip, later)));
      }
    }
  }

  private void arrive(int trip, int phase, int spindle) {
    travel(block.stop(trip, phase, spindle));
    if (dwells.delays) {
      waitUntil(
          values[block.pickStart(trip, spindle)]
              + dwells.pick
              + dwells.turn(trips.cell(trip, spindle)));
    }
  }

  private void travel(int stop) {
    int leg = values[stop + Block.LEG];
    int left = now;
    now += leg;
    if (speed < 1 && leg > 0) {
      int from = values[stop + Block.PREVIOUS_STOP];
      int ticks =
          job.legs.travel(
              values[from + Block.POINT],
              values[from + Block.SPINDLE],
              values[stop + Block.POINT],
              values[stop + Block.SPINDLE]);
      waitUntil(left + (int) (ticks / speed));
    }
  }

  private void waitUntil(int tick) {
    delay += Math.max(0, tick - now);
    now = Math.max(now, tick);
  }
}
