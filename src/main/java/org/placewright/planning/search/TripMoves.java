package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Trips;

/** Moves that change the order or number of trips, or the trip at which nozzles are changed. */
final class TripMoves {
  private static final int LONGEST_RUN = 30;
  private static final int VACANCY_TRIES = 12;

  private final Job job;
  private final Draft draft;
  private final Trips trips;
  private final CellMoves cells;
  private final Dice dice;

  TripMoves(Draft draft, CellMoves cells, Dice dice) {
    this.draft = draft;
    this.cells = cells;
    this.dice = dice;
    job = draft.job;
    trips = draft.trips;
  }

  /** Moves a run of trips to just before or after another trip, now and then reversed. */
  boolean relocateRun(int first, int target) {
    int after = dice.flip() ? target : trips.previous(target);
    if (after == first
        || after == trips.previous(first)
        || trips.layout(target) != trips.layout(first)) {
      return false;
    }
    int last = first;
    int more = job.rules.any || dice.flip() ? 0 : dice.below(dice.flip() ? 3 : LONGEST_RUN);
    for (; more > 0 && follows(last, trips.next(last), after); more--) {
      last = trips.next(last);
    }
    if (first == last || job.spindles > 1 || dice.flip()) {
      trips.relocate(first, last, after);
      return true;
    }
    int stop = trips.next(last);
    for (int trip = first; trip != stop; ) {
      int next = trips.next(trip);
      trips.relocate(trip, trip, after);
      trip = next;
    }
    return true;
  }

  private boolean follows(int trip, int next, int after) {
    return next != trips.end && next != after && trips.layout(next) == trips.layout(trip);
  }

  boolean swap(int trip, int other) {
    int before = trips.previous(trip);
    if (trip == other || trips.layout(trip) != trips.layout(other) || before == other) {
      return false;
    }
    trips.relocate(trip, trip, other);
    if (trips.previous(other) != before) {
      trips.relocate(other, other, before);
    }
    return true;
  }

  /** Gives the end of a trip's place order a trip of its own. */
  boolean split(int trip) {
    int load = trips.load(trip);
    int fresh = load == 1 ? Trips.NONE : trips.open(trip, trips.layout(trip));
    if (fresh == Trips.NONE) {
      return false;
    }
    int kept = 1 + dice.below(load - 1);
    while (trips.load(trip) > kept) {
      int placement = trips.placed(trip, kept);
      cells.transfer(placement, fresh, trips.spindleOf(placement));
    }
    return true;
  }

  /**
   * Spreads the placements of a trip that is at most half full over the empty spindles of others.
   */
  boolean dissolve(int trip) {
    if (2 * trips.load(trip) > job.spindles) {
      return false;
    }
    while (trips.load(trip) > 0) {
      if (!rehome(trips.placed(trip, 0))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves a trip among those of another layout, finding other trips for the parts that it can no
   * longer hold.
   */
  boolean changeLayout(int trip, int model) {
    int layout = trips.layout(model);
    if (layout == trips.layout(trip)) {
      return false;
    }
    if (trips.previous(trip) != model) {
      trips.relocate(trip, trip, model);
    }
    trips.setLayout(trip, layout);
    for (int spindle = 0; spindle < job.spindles; spindle++) {
      int placement = trips.cell(trip, spindle);
      if (placement != Trips.NONE
          && job.nozzleOf(placement) != draft.layouts.nozzle(layout, spindle)
          && !rehome(placement)) {
        return false;
      }
    }
    return true;
  }

  private boolean rehome(int placement) {
    int nozzle = job.nozzleOf(placement);
    for (int tries = 0; tries < VACANCY_TRIES; tries++) {
      int trip = trips.tripOf(dice.below(job.placements));
      int spindle = trip == trips.tripOf(placement) ? Trips.NONE : cells.vacancy(trip, nozzle);
      if (spindle != Trips.NONE) {
        cells.transfer(placement, trip, spindle);
        return true;
      }
    }
    return false;
  }
}
