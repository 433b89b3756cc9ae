package org.placewright.motion;

/** Divides a cycle into trips. A new one begins with the first pick after a place. */
public final class TripNumbers {
  private TripNumbers() {}

  /** Each step's trip, counted from 1. Emptying the head into the bin ends a trip too. */
  public static int[] ofEachStep(Plan plan) {
    int[] trips = new int[plan.steps().size()];
    int trip = 1;
    boolean delivered = false;
    boolean discarded = false;
    for (int i = 0; i < trips.length; i++) {
      Action.Kind kind = plan.steps().get(i).action().kind();
      if ((kind == Action.Kind.PICK && delivered) || (kind == Action.Kind.LIFT && discarded)) {
        trip++;
        delivered = false;
        discarded = false;
      }
      discarded |= kind == Action.Kind.DISCARD;
      delivered |= kind == Action.Kind.PLACE || discarded;
      trips[i] = trip;
    }
    return trips;
  }

  public static int count(Plan plan) {
    int[] trips = ofEachStep(plan);
    return trips[trips.length - 1];
  }
}
