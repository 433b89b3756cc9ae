package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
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
  private final Scope scope;
  private final Dice dice;
  private int aimX;
  private int aimY;

  Partners(Draft draft, Vicinity vicinity, Scope scope, Dice dice) {
    this.scope = scope;
    job = draft.job;
    trips = draft.trips;
    rack = draft.rack;
    this.vicinity = vicinity;
    this.dice = dice;
  }

  int nearby(int placement) {
    return scope.admit(dice.among(vicinity.sameNozzle(placement)), placement);
  }

  int anywhere(int placement) {
    return scope.admit(dice.among(job.placementsNeeding(job.nozzleOf(placement))), placement);
  }

  /** One of the same part, more often a near one. */
  int twin(int placement) {
    boolean far = dice.below(4) == 0;
    return scope.admit(
        dice.among(
            far
                ? job.supply.placementsOf(job.supply.partOf(placement))
                : vicinity.samePart(placement)),
        placement);
  }

  /** One that this placement's spindle is nearly over when a neighbour in the trip is placed. */
  int onTheWay(int placement) {
    aim(placement);
    return scope.admit(dice.among(vicinity.around(job.nozzleOf(placement), aimX, aimY)), placement);
  }

  /** Likewise, but from a feeder that is handy for the spindle. */
  int easilyPicked(int placement) {
    int slot = handySlot(placement);
    int feeder = job.points.bankOf(slot) < 0 ? Rack.FREE : rack.occupant(slot);
    if (feeder < 0 || rack.uses(feeder) == 0) {
      return placement;
    }
    aim(placement);
    int partner = vicinity.ofPartNear(job.supply.partIn(feeder), aimX, aimY);
    return job.nozzleOf(partner) == job.nozzleOf(placement)
        ? scope.admit(dice.amongFirst(vicinity.samePart(partner)), placement)
        : placement;
  }

  /**
   * A slot at or beside the one that a placement's spindle is over during a neighbouring pick;
   * maybe none.
   */
  int handySlot(int placement) {
    int trip = trips.tripOf(placement);
    int spindle = trips.spindleOf(placement);
    if (job.stops.gangPick) {
      int other = trips.spindleAt(trip, Trips.PICKING, dice.below(trips.load(trip)));
      int under =
          job.stops.slotUnder(
              job.stops.stop(trips.point(trip, Trips.PICKING, other), other), spindle);
      return dice.below(8) == 0 ? under + dice.sign() : under;
    }
    boolean after = dice.flip();
    int slot = trips.pointBeside(trip, Trips.PICKING, spindle, after);
    if (job.points.bankOf(slot) < 0) {
      return trips.pickSlot(placement) + dice.below(7) - 3;
    }
    int shift =
        job.legs.offsetX(spindle)
            - job.legs.offsetX(trips.spindleBeside(trip, Trips.PICKING, spindle, after));
    int pitch = job.points.bankOf(slot + 1) < 0 ? 0 : job.legs.x(slot + 1) - job.legs.x(slot);
    return slot
        + (shift == 0 || pitch == 0 ? 0 : Math.round((float) shift / pitch))
        + dice.sign() * (dice.below(6) + 2) / 3;
  }

  /** Finds where a placement's spindle is at the stop before or after its place. */
  private void aim(int placement) {
    int trip = trips.tripOf(placement);
    int spindle = trips.spindleOf(placement);
    boolean after = dice.flip();
    int point = trips.pointBeside(trip, Trips.PLACING, spindle, after);
    int beside = trips.spindleBeside(trip, Trips.PLACING, spindle, after);
    boolean onBoard = point < job.placements;
    aimX =
        onBoard
            ? job.legs.gantryX(point, beside) + job.legs.offsetX(spindle)
            : job.legs.x(placement);
    aimY =
        onBoard
            ? job.legs.gantryY(point, beside) + job.legs.offsetY(spindle)
            : job.legs.y(placement);
  }
}
