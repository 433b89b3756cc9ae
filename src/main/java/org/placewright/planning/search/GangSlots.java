package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Rack;

/**
 * Lays out the busy feeders for a gang-pick head before the trips form. Later they can hardly move,
 * since that would spoil dozens of trips at once. They start as combs, one spindle apart, and are
 * then annealed against a {@link PickScan}.
 */
final class GangSlots {
  private static final int LEAST_USES = 3;
  private static final int SLOTS_EACH_WAY_A_SPINDLE = 3;
  private static final double BUSY_A_SPINDLE = 3.2;

  /** Temperatures, as shares of what one more stop on every trip would cost. */
  private static final double HOT = 0.03;

  private static final double COLD = 0.002;

  private final Draft draft;
  private final Job job;
  private final Rack rack;
  private final Dice dice;
  private final List<Integer> waiting;
  private final List<Integer> busy = new ArrayList<>();
  private final int centre;
  private final int[] window;

  private GangSlots(Draft draft, List<Integer> mostUsedFirst, int centre, Dice dice) {
    this.draft = draft;
    this.dice = dice;
    job = draft.job;
    rack = draft.rack;
    waiting = new ArrayList<>(mostUsedFirst);
    this.centre = centre;
    int reach = SLOTS_EACH_WAY_A_SPINDLE * job.spindles;
    window =
        IntStream.rangeClosed(centre - reach, centre + reach)
            .filter(slot -> job.points.bankOf(slot) == job.points.bankOf(centre))
            .toArray();
  }

  /** Mounts some of these lifted feeders around a slot, and returns which. */
  static List<Integer> mountBusy(
      Draft draft, NozzlePlan plan, List<Integer> mostUsedFirst, int centre, int scans, Dice dice) {
    GangSlots slots = new GangSlots(draft, mostUsedFirst, centre, dice);
    slots.layCombs(plan);
    slots.anneal(plan, scans);
    return slots.busy;
  }

  private void layCombs(NozzlePlan plan) {
    List<Integer> nozzles =
        Collections.max(plan.stages(), Comparator.comparingInt(NozzlePlan.Stage::trips)).nozzles();
    for (int comb = 0; comb < 2; comb++) {
      int stop =
          job.stops.stop(
              window[Math.min(window.length - 1, window.length / 2 + comb)],
              (job.spindles - 1) / 2);
      int peak = dice.below(job.spindles);
      IntStream.range(0, job.spindles)
          .boxed()
          .sorted(Comparator.comparingInt(spindle -> Math.abs(spindle - peak)))
          .forEach(
              spindle ->
                  waiting.stream()
                      .filter(feeder -> job.nozzleFor(feeder) == nozzles.get(spindle))
                      .findFirst()
                      .ifPresent(feeder -> enlist(feeder, job.stops.slotUnder(stop, spindle))));
    }
    for (int feeder : List.copyOf(waiting)) {
      if (busy.size() < BUSY_A_SPINDLE * job.spindles && rack.uses(feeder) >= LEAST_USES) {
        enlist(feeder, rack.nearestRoom(feeder, centre));
      }
    }
  }

  private void enlist(int feeder, int slot) {
    if (hasRoom(feeder, slot)) {
      rack.mount(feeder, slot);
      waiting.remove((Integer) feeder);
      busy.add(feeder);
    }
  }

  private void anneal(NozzlePlan plan, int scans) {
    int[] feeders = busy.stream().mapToInt(feeder -> feeder).toArray();
    if (feeders.length < 2) {
      return;
    }
    PickScan scan = new PickScan(draft, plan, feeders, window);
    double stopOnEveryTrip = (double) scan.stopTicks() * plan.trips();
    Cooling cooling = new Cooling(stopOnEveryTrip * HOT, stopOnEveryTrip * COLD);
    long ticks = scan.ticks();
    for (int done = 0; done < scans; done++) {
      int feeder = dice.among(feeders);
      int from = rack.slotOf(feeder);
      int to = dice.flip() ? dice.among(window) : rack.slotOf(dice.among(feeders));
      if (exchange(feeder, to)) {
        long changed = scan.ticks();
        if (changed - ticks <= cooling.at((double) done / scans) * dice.patience()) {
          ticks = changed;
        } else {
          exchange(feeder, from);
        }
      }
    }
  }

  /**
   * Takes a feeder to a slot, and one that begins there to its own; false, with nothing changed,
   * without room.
   */
  private boolean exchange(int feeder, int to) {
    int from = rack.slotOf(feeder);
    int other = rack.occupant(to);
    boolean swapped =
        other >= 0 && other != feeder && job.supply.isMovable(other) && rack.slotOf(other) == to;
    rack.lift(feeder);
    if (swapped) {
      rack.lift(other);
    }
    boolean room =
        to != from
            && hasRoom(feeder, to)
            && (!swapped
                || (hasRoom(other, from)
                    && Math.abs(to - from) >= Math.max(rack.width(feeder), rack.width(other))));
    rack.mount(feeder, room ? to : from);
    if (swapped) {
      rack.mount(other, room ? from : to);
    }
    return room;
  }

  private boolean hasRoom(int feeder, int slot) {
    return slot >= window[0] && slot <= window[window.length - 1] && rack.fits(feeder, slot);
  }
}
