package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.placewright.board.Placement;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.support.Budget;

/**
 * Finds feeder slots on a thinned-out copy of the board. On the whole board a much used feeder
 * cannot move, since that would spoil dozens of trips at once; with a few uses left, slots and gang
 * picks can settle together.
 */
final class Miniature {
  private Miniature() {}

  /** Rearranges a draft's feeders for a nozzle plan cut down to one trip in {@code thinning}. */
  static void arrangeFeeders(
      Draft draft, NozzlePlan plan, double thinning, Cooling cooling, Budget budget, Dice dice) {
    Job whole = draft.job;
    NozzlePlan small = plan.thinned(thinning);
    Job job = new Job(whole, sample(whole, plan, small, dice));
    Draft miniature = Refit.fresh(job, small);
    miniature.rack.arrangeLike(draft.rack);
    miniature.keep();
    new Annealer(miniature, new Vicinity(job), Move.deck(job, move -> true), dice)
        .cool(cooling, budget);
    draft.rack.arrangeLike(miniature.rack);
    draft.keep();
  }

  /** Keeps each part's share, and leaves the head as full as on the whole board. */
  private static List<Placement> sample(Job job, NozzlePlan plan, NozzlePlan small, Dice dice) {
    List<Placement> sample = new ArrayList<>();
    for (int nozzle = 0; nozzle < job.nozzlesNeeded(); nozzle++) {
      List<Integer> all =
          new ArrayList<>(Arrays.stream(job.placementsNeeding(nozzle)).boxed().toList());
      dice.shuffle(all);
      all.sort(
          Comparator.comparingInt(
                  (Integer placement) ->
                      job.supply.placementsOf(job.supply.partOf(placement)).length)
              .thenComparingInt(job.supply::partOf));
      long count =
          Math.max(1, Math.round((double) all.size() * small.cells(nozzle) / plan.cells(nozzle)));
      for (int taken = 0; taken < count; taken++) {
        sample.add(job.task.placements().get(all.get((int) ((taken + 0.5) * all.size() / count))));
      }
    }
    return sample;
  }
}
