package org.placewright.planning.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Rack;
import org.placewright.planning.trips.Trips;

/**
 * Judges where the busy feeders of a gang-pick head stand, by the picking time of a quick plan that
 * ignores the board: each trip takes the most useful stop until the head is full, and is repeated
 * for as long as its feeders have parts to give.
 */
final class PickScan {
  private static final int UNITS = 64;
  private static final int NOBODY = 0;

  private final Job job;
  private final Rack rack;
  private final NozzlePlan plan;
  private final int spindles;
  private final int[] feeders;
  private final int[] slots;
  private final int[] stopSlot;
  private final int[] stopSpindle;
  private final int[] stopX;
  private final int firstSlot;
  private final int stopTicks;

  /** By feeder, counted from 1 in the order of {@link #feeders}. */
  private final int[] nozzleOf;

  private final int[] left;
  private final int[] taken;
  private final int[] worth;

  private final int[] feederAt;
  private final int[] under;

  /**
   * Prepares a scan.
   *
   * @param feeders those to count, all of which must stay within the window
   * @param window neighbouring slots of one bank
   */
  PickScan(Draft draft, NozzlePlan plan, int[] feeders, int[] window) {
    job = draft.job;
    rack = draft.rack;
    this.plan = plan;
    this.feeders = feeders;
    spindles = job.spindles;
    firstSlot = window[0];
    Map<Integer, int[]> stops = new LinkedHashMap<>();
    for (int slot : window) {
      for (int spindle = 0; spindle < spindles; spindle++) {
        stops.putIfAbsent(job.stops.stop(slot, spindle), new int[] {slot, spindle});
      }
    }
    stopSlot = stops.values().stream().mapToInt(stop -> stop[0]).toArray();
    stopSpindle = stops.values().stream().mapToInt(stop -> stop[1]).toArray();
    stopX = stops.values().stream().mapToInt(stop -> job.legs.gantryX(stop[0], stop[1])).toArray();
    slots =
        stops.keySet().stream()
            .flatMapToInt(
                stop ->
                    IntStream.range(0, spindles)
                        .map(spindle -> job.stops.slotUnder(stop, spindle) - firstSlot))
            .map(slot -> slot >= 0 && slot < window.length ? slot : window.length)
            .toArray();
    under = new int[slots.length];
    feederAt = new int[window.length + 1];
    nozzleOf =
        IntStream.concat(IntStream.of(Trips.NONE), Arrays.stream(feeders).map(job::nozzleFor))
            .toArray();
    left = new int[nozzleOf.length];
    taken = new int[nozzleOf.length];
    worth = new int[nozzleOf.length];
    stopTicks = job.dwells.pick + job.legs.between(firstSlot, 0, firstSlot, 1);
  }

  /** What one more stop costs, about. */
  int stopTicks() {
    return stopTicks;
  }

  long ticks() {
    Arrays.fill(feederAt, NOBODY);
    for (int index = 1; index < left.length; index++) {
      left[index] = rack.uses(feeders[index - 1]);
      feederAt[rack.slotOf(feeders[index - 1]) - firstSlot] = index;
    }
    long ticks = 0;
    for (NozzlePlan.Stage stage : plan.stages()) {
      for (int spindle = 0; spindle < spindles; spindle++) {
        int nozzle = stage.nozzles().get(spindle);
        for (int cell = spindle; cell < under.length; cell += spindles) {
          under[cell] = nozzleOf[feederAt[slots[cell]]] == nozzle ? feederAt[slots[cell]] : NOBODY;
        }
      }
      for (int trips = stage.trips(); trips > 0; ) {
        int tripTicks = fillHead();
        int repeats = repeat(trips);
        ticks += (long) repeats * tripTicks;
        trips -= repeats;
      }
    }
    for (int parts : left) {
      ticks += (long) parts * stopTicks;
    }
    return ticks;
  }

  /** Plans one trip into {@link #taken}, and returns its ticks of picking. */
  private int fillHead() {
    int most = 1;
    for (int parts : left) {
      most = Math.max(most, parts);
    }
    // Each pick of the busiest feeder needs a stop of its own, so no stop should go without one.
    for (int index = 1; index < left.length; index++) {
      worth[index] =
          left[index] == 0
              ? 0
              : UNITS + (int) (2L * UNITS * left[index] * left[index] / most / most);
    }
    long empty = -1L >>> (Long.SIZE - spindles);
    int ticks = 0;
    int last = Trips.NONE;
    for (int stop = bestStop(empty, last); stop != Trips.NONE; stop = bestStop(empty, last)) {
      ticks += job.dwells.pick + (last == Trips.NONE ? 0 : leg(last, stop));
      last = stop;
      for (int spindle = 0; spindle < spindles; spindle++) {
        int feeder = under[stop * spindles + spindle];
        if ((empty >>> spindle & 1) != 0 && worth[feeder] > 0) {
          empty ^= 1L << spindle;
          if (++taken[feeder] == left[feeder]) {
            worth[feeder] = 0;
          }
        }
      }
    }
    return ticks;
  }

  private int bestStop(long empty, int last) {
    int best = Trips.NONE;
    long greatest = 0;
    for (int stop = 0; empty != 0 && stop < stopX.length; stop++) {
      int sum = 0;
      for (long bits = empty; bits != 0; bits &= bits - 1) {
        sum += worth[under[stop * spindles + Long.numberOfTrailingZeros(bits)]];
      }
      // Among equals, the nearest.
      long score =
          sum == 0
              ? 0
              : ((long) sum << 8) - (last == Trips.NONE ? 0 : Math.abs(stopX[stop] - stopX[last]));
      if (score > greatest) {
        greatest = score;
        best = stop;
      }
    }
    return best;
  }

  /** Makes the planned trip as often as its feeders allow, and returns how often. */
  private int repeat(int atMost) {
    int repeats = atMost;
    for (int index = 1; index < left.length; index++) {
      if (taken[index] > 0) {
        repeats = Math.min(repeats, left[index] / taken[index]);
      }
    }
    for (int index = 1; index < left.length; index++) {
      left[index] -= repeats * taken[index];
      taken[index] = 0;
    }
    return repeats;
  }

  private int leg(int from, int to) {
    return job.legs.between(stopSlot[from], stopSpindle[from], stopSlot[to], stopSpindle[to]);
  }
}
