package org.placewright.planning.trips;

/** Times the three stretches of one trip: picking, the bridge to the board, and placing. */
final class TripTimer {
  private final Job job;
  private final Legs legs;
  private final Stops stops;
  private final Trips trips;
  private final Rack rack;
  private final Dwells dwells;

  /**
   * When each slot can next be picked, on a clock that only runs forward and so needs no clearing.
   */
  private final long[] readyAt;

  private long clock;

  TripTimer(Job job, Trips trips, Rack rack) {
    this.job = job;
    this.trips = trips;
    this.rack = rack;
    legs = job.legs;
    stops = job.stops;
    dwells = job.dwells;
    readyAt = new long[job.points.count()];
  }

  /** From the start of the first pick to the end of the last, with waits for feeders to advance. */
  int picking(int trip) {
    long began = clock + 2 * Scale.MOST_TICKS;
    long now = began;
    int spindle = trips.spindleAt(trip, Trips.PICKING, 0);
    int slot = rack.pickSlot(trips.cell(trip, spindle));
    int load = trips.load(trip);
    for (int position = 1; position < load; position++) {
      readyAt[slot] = now + dwells.pick + dwells.advance(slot);
      int nextSpindle = trips.spindleAt(trip, Trips.PICKING, position);
      int nextSlot = rack.pickSlot(trips.cell(trip, nextSpindle));
      if (!stops.together(slot, spindle, nextSlot, nextSpindle)) {
        now += dwells.pick + legs.between(slot, spindle, nextSlot, nextSpindle);
      }
      now = Math.max(now, readyAt[nextSlot]);
      spindle = nextSpindle;
      slot = nextSlot;
    }
    clock = now;
    return (int) (now - began) + dwells.pick;
  }

  /**
   * From the end of the last pick to the start of the first place, by way of the camera if there is
   * one.
   */
  int bridge(int trip) {
    int spindle = trips.lastSpindle(trip, Trips.PICKING);
    int point = rack.pickSlot(trips.cell(trip, spindle));
    int ticks = stops.someOutOfReach ? impossibleStops(trip) * Draft.IMPOSSIBLE : 0;
    for (int position = 0; job.inspects && position < trips.load(trip); position++) {
      int nextSpindle = trips.spindleAt(trip, Trips.INSPECTING, position);
      ticks += legs.between(point, spindle, job.points.camera, nextSpindle) + dwells.inspect;
      point = job.points.camera;
      spindle = nextSpindle;
    }
    int first = trips.spindleAt(trip, Trips.PLACING, 0);
    return ticks + legs.between(point, spindle, trips.cell(trip, first), first);
  }

  int placing(int trip) {
    int load = trips.load(trip);
    int ticks = load * dwells.place;
    int spindle = trips.spindleAt(trip, Trips.PLACING, 0);
    int site = trips.cell(trip, spindle);
    for (int position = 1; position < load; position++) {
      int nextSpindle = trips.spindleAt(trip, Trips.PLACING, position);
      int nextSite = trips.cell(trip, nextSpindle);
      ticks += legs.between(site, spindle, nextSite, nextSpindle);
      spindle = nextSpindle;
      site = nextSite;
    }
    return ticks;
  }

  private int impossibleStops(int trip) {
    int count = 0;
    for (int position = 0; position < trips.load(trip); position++) {
      int spindle = trips.spindleAt(trip, Trips.PLACING, position);
      int placement = trips.cell(trip, spindle);
      if (!stops.reaches(spindle, placement)
          || !stops.reaches(spindle, rack.pickSlot(placement))
          || !stops.reaches(spindle, job.points.camera)) {
        count++;
      }
    }
    return count;
  }
}
