package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Insertion;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Swaps;
import org.placewright.planning.trips.Trips;

/**
 * Moves that change which placements share a trip, and on which spindles. Each returns whether it
 * changed the draft. A revolver keeps its orders, since they follow the spindles round the head; an
 * inline head has them repaired.
 */
final class CellMoves {
  private final Job job;
  private final Draft draft;
  private final Trips trips;
  private final Swaps swaps;
  private final Insertion insertion;
  private final Dice dice;
  private final int[] lane;

  CellMoves(Draft draft, Dice dice) {
    this.draft = draft;
    insertion = draft.insertion;
    this.dice = dice;
    job = draft.job;
    trips = draft.trips;
    swaps = draft.swaps;
    lane = new int[job.spindles];
  }

  /** Exchanges two placements that need the same nozzle, if that can be within the allowance. */
  boolean swap(int first, int second, int allowance) {
    if (first == second) {
      return false;
    }
    if (job.revolver || job.spindles == 1) {
      return swaps.exchangeIfWithin(first, second, allowance);
    }
    if (trips.tripOf(first) != trips.tripOf(second)) {
      return swaps.exchangeAndSettleIfWithin(first, second, allowance);
    }
    swaps.exchange(first, second);
    boolean twins = trips.pickSlot(first) == trips.pickSlot(second);
    repair(first, twins);
    repair(second, twins);
    return true;
  }

  void repair(int placement, boolean placeOnly) {
    if (!placeOnly) {
      insertion.settle(placement, Trips.PICKING);
    }
    insertion.settle(placement, Trips.PLACING);
  }

  /** Exchanges two stretches of the place orders, starting at these placements. */
  boolean swapStretches(int first, int second) {
    int trip = trips.tripOf(first);
    int other = trips.tripOf(second);
    if (trip == other) {
      return false;
    }
    int position = trips.positionOf(trip, Trips.PLACING, trips.spindleOf(first));
    int otherPosition = trips.positionOf(other, Trips.PLACING, trips.spindleOf(second));
    int step = dice.sign();
    int otherStep = dice.sign();
    int left = dice.flip() ? 2 + dice.below(2) : job.spindles;
    for (;
        left > 0 && within(position, trips.load(trip)) && within(otherPosition, trips.load(other));
        left--) {
      int one = trips.placed(trip, position);
      int another = trips.placed(other, otherPosition);
      if (job.nozzleOf(one) == job.nozzleOf(another)) {
        swaps.exchange(one, another);
      }
      position += step;
      otherPosition += otherStep;
    }
    return true;
  }

  /**
   * Exchanges what neighbouring spindles of two trips hold, so that parts picked together stay
   * together.
   */
  boolean swapBlocks(int first, int second) {
    int trip = trips.tripOf(first);
    int other = trips.tripOf(second);
    if (trip == other) {
      return false;
    }
    int lead = trips.spindleOf(first);
    int shift = trips.spindleOf(second) - lead;
    int slot = trips.pickSlot(first);
    boolean byStop = job.stops.gangPick && dice.flip();
    int reach = 1 + dice.below(job.spindles / 2);
    int low = dice.flip() ? lead : lead - reach;
    int swapped = 0;
    int stopsBefore = stops(trip) + stops(other);
    for (int spindle = 0; spindle < job.spindles; spindle++) {
      int one = trips.cell(trip, spindle);
      int another =
          within(spindle + shift, job.spindles) ? trips.cell(other, spindle + shift) : Trips.NONE;
      if (one != Trips.NONE
          && another != Trips.NONE
          && job.nozzleOf(one) == job.nozzleOf(another)
          && (byStop
              ? job.stops.together(slot, lead, trips.pickSlot(one), spindle)
              : within(spindle - low, reach + 1))) {
        swaps.exchange(one, another);
        lane[swapped++] = spindle;
      }
    }
    if (swapped < 2 || stops(trip) + stops(other) > stopsBefore) {
      return false;
    }
    for (int index = 0; index < swapped; index++) {
      int one = trips.cell(trip, lane[index]);
      int another = trips.cell(other, lane[index] + shift);
      boolean twins = trips.pickSlot(one) == trips.pickSlot(another);
      repair(one, twins);
      repair(another, twins);
    }
    return true;
  }

  /** About how many stops a gang-pick head needs for a trip; 0 for any other head. */
  private int stops(int trip) {
    long seen = 0;
    for (int position = 0; job.stops.gangPick && position < trips.load(trip); position++) {
      int spindle = trips.spindleAt(trip, Trips.PICKING, position);
      seen |= 1L << job.stops.stop(trips.point(trip, Trips.PICKING, spindle), spindle);
    }
    return Long.bitCount(seen);
  }

  /**
   * Reverses or rotates the placements along part of a trip, among the spindles with this one's
   * nozzle.
   */
  boolean permute(int placement) {
    int trip = trips.tripOf(placement);
    int length = fillLane(trip, job.nozzleOf(placement));
    int from = dice.below(length);
    int to = dice.below(length);
    if (from == to) {
      return false;
    }
    if (dice.flip()) {
      slide(trip, from, to);
    } else {
      reverse(trip, Math.min(from, to), Math.max(from, to));
    }
    return true;
  }

  /** Swaps a placement into the trip of another, next to it, in exchange for any third. */
  boolean swapBeside(int placement, int neighbour) {
    int trip = trips.tripOf(neighbour);
    if (trip == trips.tripOf(placement)) {
      return false;
    }
    int length = fillLane(trip, job.nozzleOf(placement));
    int out = dice.below(length);
    int leaver = trips.cell(trip, lane[out]);
    int target = laneIndex(trips.spindleOf(neighbour));
    swaps.exchange(placement, leaver);
    slide(trip, out, target);
    return true;
  }

  /** Moves a placement to an empty spindle of a trip, if one wears its nozzle. */
  boolean relocate(int placement, int trip) {
    int spindle = vacancy(trip, job.nozzleOf(placement));
    if (spindle == Trips.NONE) {
      return false;
    }
    transfer(placement, trip, spindle);
    if (job.revolver && dice.flip()) {
      int length = fillLane(trip, job.nozzleOf(placement));
      slide(trip, laneIndex(spindle), dice.below(length));
    }
    return true;
  }

  void transfer(int placement, int trip, int spindle) {
    int former = trips.tripOf(placement);
    trips.remove(former, trips.spindleOf(placement));
    trips.add(trip, spindle, placement);
    trips.dropIfEmpty(former);
    insertion.settleEverywhere(placement);
  }

  /** A random empty spindle that wears this nozzle, or {@link Trips#NONE}. */
  int vacancy(int trip, int nozzle) {
    int count = 0;
    for (int spindle = 0; trips.load(trip) < job.spindles && spindle < job.spindles; spindle++) {
      if (trips.cell(trip, spindle) == Trips.NONE
          && draft.layouts.nozzle(trips.layout(trip), spindle) == nozzle) {
        lane[count++] = spindle;
      }
    }
    return count == 0 ? Trips.NONE : lane[dice.below(count)];
  }

  /** Lists, in place order, the trip's loaded spindles with this nozzle; returns how many. */
  private int fillLane(int trip, int nozzle) {
    int length = 0;
    for (int position = 0; position < trips.load(trip); position++) {
      int spindle = trips.spindleAt(trip, Trips.PLACING, position);
      if (job.nozzleOf(trips.cell(trip, spindle)) == nozzle) {
        lane[length++] = spindle;
      }
    }
    return length;
  }

  private int laneIndex(int spindle) {
    int index = 0;
    while (lane[index] != spindle) {
      index++;
    }
    return index;
  }

  private void slide(int trip, int from, int to) {
    int moved = trips.cell(trip, lane[from]);
    int step = to > from ? 1 : -1;
    for (int index = from; index != to; index += step) {
      trips.put(trip, lane[index], trips.cell(trip, lane[index + step]));
    }
    trips.put(trip, lane[to], moved);
  }

  private void reverse(int trip, int from, int to) {
    for (int step = 0; from + step < to - step; step++) {
      swaps.exchange(trips.cell(trip, lane[from + step]), trips.cell(trip, lane[to - step]));
    }
  }

  private static boolean within(int index, int bound) {
    return index >= 0 && index < bound;
  }
}
