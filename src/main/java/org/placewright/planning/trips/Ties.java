package org.placewright.planning.trips;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A recent tally of the legs that begin or end at each feeder, with like legs counted together. It
 * prices a move of much used feeders without visiting each of their picks. Being slightly out of
 * date, it only decides which moves are worth timing.
 */
public final class Ties {
  /** A tally serves one move for so many placements, which keeps its cost a move constant. */
  private static final int PLACEMENTS_A_USE = 4;

  private final Job job;
  private final Trips trips;
  private final Rack rack;
  private final Chain chain;
  private final int[] values;

  /** Numbers pairs of spindles alike when a leg between them is timed alike. */
  private final int[] pairKind;

  private final int[] tieByKey;
  private final int[] firstTie;
  private final int[] otherFeeder;
  private final int[] otherPoint;
  private final int[] ownSpindle;
  private final int[] otherSpindle;
  private final int[] weight;
  private final int kinds;
  private int ties;
  private int usesLeft;

  public Ties(Draft draft) {
    job = draft.job;
    trips = draft.trips;
    rack = draft.rack;
    chain = draft.chain;
    values = draft.ledger.values;
    Legs legs = job.legs;
    Map<List<Integer>, Integer> known = new HashMap<>();
    pairKind =
        IntStream.range(0, job.spindles * job.spindles)
            .map(
                pair -> {
                  int own = pair / job.spindles;
                  int other = pair % job.spindles;
                  List<Integer> kind =
                      List.of(
                          legs.offsetX(own) - legs.offsetX(other),
                          legs.offsetY(own) - legs.offsetY(other),
                          legs.indexing(own, other));
                  return known.computeIfAbsent(kind, unseen -> known.size());
                })
            .toArray();
    kinds = known.size();
    tieByKey = new int[kinds * job.supply.feeders()];
    firstTie = new int[job.supply.feeders() + 1];
    otherFeeder = new int[2 * job.placements];
    otherPoint = new int[otherFeeder.length];
    ownSpindle = new int[otherFeeder.length];
    otherSpindle = new int[otherFeeder.length];
    weight = new int[otherFeeder.length];
  }

  /** Call between moves, before each use. */
  public void keepRecent() {
    if (usesLeft-- == 0) {
      usesLeft = job.placements / PLACEMENTS_A_USE;
      tally();
    }
  }

  /** About how many ticks the feeders that the move under way has mounted elsewhere add. */
  public long added() {
    long twice = 0;
    for (int index = 0; index < rack.moved.count(); index++) {
      int feeder = rack.moved.entry(index);
      for (int tie = firstTie[feeder]; tie < firstTie[feeder + 1]; tie++) {
        twice += twiceAdded(feeder, tie);
      }
    }
    return twice / 2;
  }

  private long twiceAdded(int feeder, int tie) {
    int other = otherFeeder[tie];
    int own = ownSpindle[tie];
    int theirs = otherSpindle[tie];
    if (other == Rack.FREE) {
      return 2L
          * (job.legs.between(rack.slotOf(feeder), own, otherPoint[tie], theirs)
              - job.legs.between(rack.formerSlot(feeder), own, otherPoint[tie], theirs));
    }
    int apart = rack.slotOf(feeder) - rack.slotOf(other);
    int wereApart = rack.formerSlot(feeder) - rack.formerSlot(other);
    if (apart == wereApart || (job.revolver && apart == -wereApart)) {
      return 0;
    }
    int added =
        chain.betweenPicks(rack.slotOf(feeder), own, rack.slotOf(other), theirs)
            - chain.betweenPicks(rack.formerSlot(feeder), own, rack.formerSlot(other), theirs);
    // A tie between two moved feeders is met from both ends.
    return (long) added * weight[tie] * (rack.moved.flags(other) == 0 ? 2 : 1);
  }

  private void tally() {
    Supply supply = job.supply;
    Arrays.fill(tieByKey, -1);
    ties = 0;
    for (int feeder = 0; feeder < supply.feeders(); feeder++) {
      firstTie[feeder] = ties;
      if (supply.isMovable(feeder)) {
        tally(feeder);
      }
    }
    firstTie[supply.feeders()] = ties;
  }

  private void tally(int feeder) {
    for (int placement : job.supply.placementsOf(job.supply.partIn(feeder))) {
      if (rack.feederOf(placement) == feeder) {
        int stop =
            trips.block.stop(trips.tripOf(placement), Trips.PICKING, trips.spindleOf(placement));
        note(feeder, stop, values[stop + Block.PREVIOUS_STOP]);
        note(feeder, stop, values[stop + Block.NEXT_STOP]);
      }
    }
  }

  private void note(int feeder, int stop, int neighbour) {
    int point = values[neighbour + Block.POINT];
    int other = point < job.points.firstSlot() ? Rack.FREE : rack.occupant(point);
    if (other != Rack.FREE) {
      int key =
          other * kinds
              + pairKind[
                  values[stop + Block.SPINDLE] * job.spindles + values[neighbour + Block.SPINDLE]];
      if (tieByKey[key] >= firstTie[feeder]) {
        weight[tieByKey[key]]++;
        return;
      }
      tieByKey[key] = ties;
    }
    otherFeeder[ties] = other;
    otherPoint[ties] = chain.changesBetween(stop, neighbour) ? job.points.changer : point;
    ownSpindle[ties] = values[stop + Block.SPINDLE];
    otherSpindle[ties] = values[neighbour + Block.SPINDLE];
    weight[ties++] = 1;
  }
}
