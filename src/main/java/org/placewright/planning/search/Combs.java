package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.board.Point;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Rack;
import org.placewright.planning.trips.Trips;

/**
 * A first feeder layout for a gang-pick head: the most used parts lie one spindle apart, each under
 * a spindle with its nozzle, so that one stop takes them all; the next most used do so at the next
 * stop.
 */
final class Combs {
  private final Draft draft;
  private final Job job;
  private final Rack rack;
  private final List<Integer> waiting;

  private Combs(Draft draft) {
    this.draft = draft;
    job = draft.job;
    rack = draft.rack;
    waiting =
        IntStream.range(0, job.supply.feeders())
            .filter(job.supply::isMovable)
            .boxed()
            .sorted(Comparator.comparingInt(feeder -> -rack.uses(feeder)))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Leaves the draft as it is when the banks are too full for this. */
  static void arrange(Draft draft, NozzlePlan plan, Dice dice) {
    Combs combs = new Combs(draft);
    if (!combs.waiting.isEmpty() && combs.lay(plan, dice)) {
      combs.repairPicks();
      draft.keep();
    } else {
      draft.undo();
    }
  }

  private boolean lay(NozzlePlan plan, Dice dice) {
    int centre = rack.slotOf(waiting.get(0));
    waiting.forEach(rack::lift);
    List<Integer> nozzles =
        Collections.max(plan.stages(), Comparator.comparingInt(NozzlePlan.Stage::trips)).nozzles();
    for (int combs = 2 + dice.below(3); combs > 0; combs--) {
      int free = nearest(centre, slot -> rack.occupant(slot) == Rack.FREE);
      if (free >= 0) {
        layComb(job.stops.stop(free, (job.spindles - 1) / 2), nozzles, dice.below(job.spindles));
      }
    }
    for (int feeder : waiting) {
      int slot = nearest(centre, each -> rack.fits(feeder, each));
      if (slot < 0) {
        return false;
      }
      rack.mount(feeder, slot);
    }
    return true;
  }

  /**
   * Fills the slots under the head at one stop, the busiest feeder under the spindle {@code peak}.
   */
  private void layComb(int stop, List<Integer> nozzles, int peak) {
    IntStream.range(0, job.spindles)
        .boxed()
        .sorted(Comparator.comparingInt(spindle -> Math.abs(spindle - peak)))
        .forEach(
            spindle -> mountMostUsed(nozzles.get(spindle), job.stops.slotUnder(stop, spindle)));
  }

  private void mountMostUsed(int nozzle, int slot) {
    for (int index = 0; index < waiting.size(); index++) {
      int feeder = waiting.get(index);
      int[] users = job.supply.placementsOf(job.supply.partIn(feeder));
      if (job.nozzleOf(users[0]) == nozzle && rack.fits(feeder, slot)) {
        rack.mount(feeder, slot);
        waiting.remove(index);
        return;
      }
    }
  }

  private int nearest(int centre, IntPredicate suits) {
    Point at = job.points.position(centre);
    return IntStream.range(job.points.firstSlot(), job.points.count())
        .filter(slot -> job.points.bankOf(slot) >= 0)
        .filter(suits)
        .boxed()
        .min(Comparator.comparingDouble(slot -> job.points.position(slot).distanceTo(at)))
        .orElse(-1);
  }

  private void repairPicks() {
    rack.redirectPicks();
    for (int placement = 0; placement < job.placements; placement++) {
      draft.insertion.settle(placement, Trips.PICKING);
    }
  }
}
