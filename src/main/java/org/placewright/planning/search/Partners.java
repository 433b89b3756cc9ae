package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Legs;
import org.placewright.planning.trips.Rack;
import org.placewright.planning.trips.Trips;

/**
 * Proposes a placement that might do well in another's place. All need the same nozzle as it does.
 */
final class Partners {
  private final Job job;
  private final Trips trips;
  private final Rack rack;
  private final Vicinity vicinity;
  private final Dice dice;

  Partners(Draft draft, Vicinity vicinity, Dice dice) {
    job = draft.job;
    trips = draft.trips;
    rack = draft.rack;
    this.vicinity = vicinity;
    this.dice = dice;
  }

  int nearby(int placement) {
    return dice.among(vicinity.sameNozzle(placement));
  }

  int anywhere(int placement) {
    return dice.among(job.placementsNeeding(job.nozzleOf(placement)));
  }

  /** One of the same part, more often a near one. */
  int twin(int placement) {
    return dice.among(
        dice.below(4) == 0
            ? job.supply.placementsOf(job.supply.partOf(placement))
            : vicinity.samePart(placement));
  }

  /** One that this placement's spindle is nearly over when a neighbour in the trip is placed. */
  int onTheWay(int placement) {
    int trip = trips.tripOf(placement);
    int spindle = trips.spindleOf(placement);
    int beside = beside(trip, Trips.PLACING, spindle);
    if (beside == spindle) {
      return nearby(placement);
    }
    Legs legs = job.legs;
    int site = trips.cell(trip, beside);
    return dice.among(
        vicinity.around(
            job.nozzleOf(placement),
            legs.gantryX(site, beside) + legs.offsetX(spindle),
            legs.gantryY(site, beside) + legs.offsetY(spindle)));
  }

  /** One whose feeder is handy for this placement's spindle; the nearest of a few. */
  int easilyPicked(int placement) {
    int slot = handySlot(trips.tripOf(placement), trips.spindleOf(placement));
    int feeder = job.points.bankOf(slot) < 0 ? Rack.FREE : rack.occupant(slot);
    if (feeder < 0) {
      return placement;
    }
    int[] candidates = job.supply.placementsOf(job.supply.partIn(feeder));
    int best = dice.among(candidates);
    if (job.nozzleOf(best) != job.nozzleOf(placement)) {
      return placement;
    }
    for (int draw = Math.min(dice.below(8), candidates.length - 1); draw > 0; draw--) {
      int other = dice.among(candidates);
      if (distance(other, placement) < distance(best, placement)) {
        best = other;
      }
    }
    return best;
  }

  /**
   * A slot at or beside the one that a spindle is over during a neighbouring pick of its trip;
   * maybe none.
   */
  int handySlot(int trip, int spindle) {
    int beside =
        job.stops.gangPick
            ? trips.spindleAt(trip, Trips.PICKING, dice.below(trips.load(trip)))
            : beside(trip, Trips.PICKING, spindle);
    int slot = rack.pickSlot(trips.cell(trip, beside));
    if (job.stops.gangPick) {
      int under = job.stops.slotUnder(job.stops.stop(slot, beside), spindle);
      return dice.below(4) == 0 ? under + dice.sign() : under;
    }
    int bank = job.points.bankOf(slot);
    if (bank < 0) {
      return Trips.NONE;
    }
    double shift =
        (job.legs.offsetX(spindle) - job.legs.offsetX(beside)) * job.legs.scale.millimetres();
    return slot
        + (int) Math.round(shift / job.task.machine().banks().get(bank).pitch())
        + dice.below(5)
        - 2;
  }

  /** The spindle just before or after this one in an order; itself in a trip of one. */
  private int beside(int trip, int phase, int spindle) {
    int last = trips.load(trip) - 1;
    if (last == 0) {
      return spindle;
    }
    int position = trips.positionOf(trip, phase, spindle);
    int step = position == 0 || (position < last && dice.flip()) ? 1 : -1;
    return trips.spindleAt(trip, phase, position + step);
  }

  private int distance(int site, int other) {
    return Math.max(
        Math.abs(job.legs.x(site) - job.legs.x(other)),
        Math.abs(job.legs.y(site) - job.legs.y(other)));
  }
}
