package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Layouts;
import org.placewright.planning.trips.Trips;

/**
 * Cuts a draft's place order into trips afresh, under another nozzle plan. Feeders stay as they
 * are.
 */
final class Refit {
  private final Job job;
  private final int[] byRank;
  private final int[] rankOf;
  private final int[] waitingFor;

  /** By nozzle, the ranks of the placements whose rules let them go next. */
  private final List<PriorityQueue<Integer>> ready = new ArrayList<>();

  private int placed;

  private Refit(Job job, int[] byRank) {
    this.job = job;
    this.byRank = byRank;
    rankOf = new int[job.placements];
    for (int rank = 0; rank < byRank.length; rank++) {
      rankOf[byRank[rank]] = rank;
    }
    IntStream.rangeClosed(0, job.bareNozzle()).forEach(nozzle -> ready.add(new PriorityQueue<>()));
    waitingFor =
        IntStream.range(0, job.placements)
            .map(placement -> job.rules.earlier(placement).length)
            .toArray();
    IntStream.range(0, job.placements).forEach(this::offerIfReady);
  }

  /** Empty when order rules leave parts that the plan's nozzles cannot reach in time. */
  static Optional<Draft> of(Draft model, NozzlePlan plan) {
    Draft draft = emptyDraft(model.job, plan);
    draft.rack.copy(model.rack);
    IntStream.Builder order = IntStream.builder();
    Trips trips = model.trips;
    for (int trip = trips.next(trips.start); trip != trips.end; trip = trips.next(trip)) {
      for (int position = 0; position < trips.load(trip); position++) {
        order.add(trips.placed(trip, position));
      }
    }
    return new Refit(model.job, order.build().toArray()).fill(draft, plan)
        ? Optional.of(draft)
        : Optional.empty();
  }

  private static Draft emptyDraft(Job job, NozzlePlan plan) {
    Layouts layouts =
        new Layouts(
            job,
            plan.stages().stream()
                .map(stage -> stage.nozzles().stream().mapToInt(nozzle -> nozzle).toArray())
                .toList());
    return Draft.empty(job, layouts, 0, 0, job.rules.any ? 2 * plan.trips() : plan.trips());
  }

  /** Goes through the stages, again if parts are left; tells whether all found a trip. */
  private boolean fill(Draft draft, NozzlePlan plan) {
    for (int before = -1; before < placed; ) {
      before = placed;
      for (int stage = 0; stage < plan.stages().size(); stage++) {
        for (int left = plan.stages().get(stage).trips(); left > 0; left--) {
          addTrip(draft, stage);
        }
      }
    }
    draft.keep();
    return placed == job.placements;
  }

  private void addTrip(Draft draft, int layout) {
    Trips trips = draft.trips;
    int trip = Trips.NONE;
    for (int spindle = 0; spindle < job.spindles; spindle++) {
      PriorityQueue<Integer> queue = ready.get(draft.layouts.nozzle(layout, spindle));
      if (!queue.isEmpty()) {
        trip = trip == Trips.NONE ? trips.open(trips.previous(trips.end), layout) : trip;
        if (trip == Trips.NONE) {
          return;
        }
        int placement = byRank[queue.remove()];
        trips.add(trip, spindle, placement);
        placed++;
        for (int later : job.rules.later(placement)) {
          waitingFor[later]--;
          offerIfReady(later);
        }
      }
    }
  }

  private void offerIfReady(int placement) {
    if (waitingFor[placement] == 0) {
      ready.get(job.nozzleOf(placement)).add(rankOf[placement]);
    }
  }
}
