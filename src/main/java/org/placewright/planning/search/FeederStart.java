package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Rack;
import org.placewright.planning.trips.Trips;

/**
 * Gives a draft the two traits of a good feeder layout that annealing is too slow to find: combs
 * for a gang-pick head, and a far bank whose parts fit into few trips.
 */
final class FeederStart {
  private final Draft draft;
  private final Job job;
  private final Rack rack;
  private final NozzlePlan plan;
  private final List<Integer> waiting;
  private final int centre;

  private FeederStart(Draft draft, NozzlePlan plan, List<Integer> mostUsedFirst) {
    this.draft = draft;
    this.plan = plan;
    job = draft.job;
    rack = draft.rack;
    waiting = new ArrayList<>(mostUsedFirst);
    centre = rack.slotOf(waiting.get(0));
  }

  /**
   * Leaves the draft as it is when the banks are too full for this.
   *
   * @param scans how many layouts a gang-pick head may try
   */
  static void arrange(Draft draft, NozzlePlan plan, int scans, Dice dice) {
    Job job = draft.job;
    List<Integer> movable =
        IntStream.range(0, job.supply.feeders())
            .filter(job.supply::isMovable)
            .boxed()
            .sorted(Comparator.comparingInt(feeder -> -draft.rack.uses(feeder)))
            .toList();
    long banks =
        movable.stream()
            .map(feeder -> job.points.bankOf(draft.rack.slotOf(feeder)))
            .distinct()
            .count();
    if (banks < (job.stops.gangPick ? 1 : 2) || job.spindles == 1) {
      return;
    }
    FeederStart start = new FeederStart(draft, plan, movable);
    movable.forEach(draft.rack::lift);
    if (job.stops.gangPick && job.spindles <= Long.SIZE) {
      start.waiting.removeAll(GangSlots.mountBusy(draft, plan, movable, start.centre, scans, dice));
    }
    if (start.mountRest()) {
      start.redirect();
    } else {
      draft.undo();
    }
  }

  private boolean mountRest() {
    List<Integer> far = overflow();
    waiting.removeAll(far);
    if (job.stops.gangPick) {
      // Combs leave narrow gaps, which wide feeders cannot use.
      waiting.sort(Comparator.comparingInt(feeder -> -rack.width(feeder)));
    }
    waiting.addAll(far);
    for (int feeder : waiting) {
      int slot = rack.nearestRoom(feeder, handiestSlot(job.nozzleFor(feeder)));
      if (slot == Trips.NONE) {
        return false;
      }
      rack.mount(feeder, slot);
    }
    return true;
  }

  /**
   * The feeders that the main bank has no room for, chosen so that all their parts ride in the
   * fewest trips.
   */
  private List<Integer> overflow() {
    int bank = job.points.bankOf(centre);
    long missing =
        waiting.stream().mapToInt(feeder -> job.supply.width(feeder, bank)).sum()
            - IntStream.range(0, job.points.count())
                .filter(slot -> job.points.bankOf(slot) == bank && rack.occupant(slot) == Rack.FREE)
                .count();
    List<Integer> candidates = new ArrayList<>(waiting);
    candidates.sort(
        Comparator.comparingDouble(
            feeder -> (double) rack.uses(feeder) / job.supply.width(feeder, bank)));
    double[] tripsByNozzle = new double[job.nozzlesNeeded()];
    double[] tripsWith = new double[job.supply.feeders()];
    for (int feeder : candidates) {
      int nozzle = job.nozzleFor(feeder);
      tripsByNozzle[nozzle] += (double) rack.uses(feeder) / Math.max(1, plan.mostWorn(nozzle));
      tripsWith[feeder] = tripsByNozzle[nozzle];
    }
    candidates.sort(Comparator.comparingDouble(feeder -> tripsWith[feeder]));
    int count = 0;
    while (missing > 0) {
      missing -= job.supply.width(candidates.get(count++), bank);
    }
    return candidates.subList(0, count);
  }

  /**
   * The slot under the middle one of the spindles with a nozzle, when the head is over the centre.
   */
  private int handiestSlot(int nozzle) {
    if (!job.stops.gangPick) {
      return centre;
    }
    int[] wearers =
        plan.stages().stream()
            .flatMapToInt(
                stage ->
                    IntStream.range(0, job.spindles)
                        .filter(spindle -> stage.nozzles().get(spindle) == nozzle))
            .sorted()
            .toArray();
    int slot =
        job.stops.slotUnder(
            job.stops.stop(centre, (job.spindles - 1) / 2), wearers[wearers.length / 2]);
    return slot < 0 ? centre : slot;
  }

  private void redirect() {
    rack.redirectPicks();
    for (int placement = 0; !job.revolver && placement < job.placements; placement++) {
      draft.insertion.settle(placement, Trips.PICKING);
    }
    draft.keep();
  }
}
