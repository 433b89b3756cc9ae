package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Legs;
import org.placewright.planning.trips.Rack;
import org.placewright.planning.trips.Trips;

/** Repairs a trip after a change, by moving one spindle to its cheapest position in an order. */
final class Insertion {
  private final Job job;
  private final Legs legs;
  private final Trips trips;
  private final Rack rack;
  private final int[] points;
  private final int[] spindles;

  Insertion(Draft draft) {
    job = draft.job;
    legs = job.legs;
    trips = draft.trips;
    rack = draft.rack;
    points = new int[job.spindles + 1];
    spindles = new int[job.spindles + 1];
  }

  void settleEverywhere(int trip, int spindle) {
    for (int phase = 0; phase < trips.phases; phase++) {
      settle(trip, phase, spindle);
    }
  }

  void settle(int trip, int phase, int spindle) {
    int load = trips.load(trip);
    if (load == 1) {
      return;
    }
    int current = 0;
    int others = 0;
    for (int position = 0; position < load; position++) {
      int each = trips.spindleAt(trip, phase, position);
      if (each == spindle) {
        current = position;
      } else {
        note(++others, trip, phase, each);
      }
    }
    noteEnds(trip, phase, load);
    int point = point(trip, phase, spindle);
    boolean picking = phase == Trips.PICKING;
    int best = current;
    int least = Integer.MAX_VALUE;
    for (int gap = 0; gap < load; gap++) {
      int added =
          cost(picking, points[gap], spindles[gap], point, spindle)
              + cost(picking, point, spindle, points[gap + 1], spindles[gap + 1])
              - cost(picking, points[gap], spindles[gap], points[gap + 1], spindles[gap + 1]);
      if (added < least) {
        least = added;
        best = gap;
      }
    }
    trips.shift(trip, phase, current, best);
  }

  /** Notes the stops just before and just after the phase. */
  private void noteEnds(int trip, int phase, int load) {
    int beforeTrip = phase == Trips.PICKING ? trips.previous(trip) : trip;
    int beforePhase =
        switch (phase) {
          case Trips.PICKING -> Trips.PLACING;
          case Trips.INSPECTING -> Trips.PICKING;
          default -> job.inspects ? Trips.INSPECTING : Trips.PICKING;
        };
    int afterTrip = phase == Trips.PLACING ? trips.next(trip) : trip;
    int afterPhase =
        switch (phase) {
          case Trips.PLACING -> Trips.PICKING;
          case Trips.INSPECTING -> Trips.PLACING;
          default -> job.inspects ? Trips.INSPECTING : Trips.PLACING;
        };
    note(0, beforeTrip, beforePhase, trips.lastSpindle(beforeTrip, beforePhase));
    note(load, afterTrip, afterPhase, trips.spindleAt(afterTrip, afterPhase, 0));
  }

  private void note(int index, int trip, int phase, int spindle) {
    points[index] = point(trip, phase, spindle);
    spindles[index] = spindle;
  }

  private int point(int trip, int phase, int spindle) {
    if (phase == Trips.INSPECTING) {
      return job.points.camera;
    }
    return phase == Trips.PICKING
        ? rack.pickSlot(trips.cell(trip, spindle))
        : trips.cell(trip, spindle);
  }

  private int cost(boolean picking, int from, int fromSpindle, int to, int toSpindle) {
    if (!picking) {
      return legs.between(from, fromSpindle, to, toSpindle);
    }
    if (job.stops.together(from, fromSpindle, to, toSpindle)) {
      return 0;
    }
    return job.dwells.pick
        + Math.max(
            legs.between(from, fromSpindle, to, toSpindle),
            from == to ? job.dwells.advance(from) : 0);
  }
}
