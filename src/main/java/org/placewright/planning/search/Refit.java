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

  private Refit(Draft model) {
    job = model.job;
    byRank = new int[job.placements];
    rankOf = new int[job.placements];
    Trips trips = model.trips;
    int rank = 0;
    for (int trip = trips.next(trips.start); trip != trips.end; trip = trips.next(trip)) {
      for (int position = 0; position < trips.load(trip); position++) {
        byRank[rank] = trips.placed(trip, position);
        rankOf[trips.placed(trip, position)] = rank++;
      }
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
    Job job = model.job;
    Layouts layouts =
        new Layouts(
            job,
            plan.stages().stream()
                .map(stage -> stage.nozzles().stream().mapToInt(nozzle -> nozzle).toArray())
                .toList());
    Draft draft = Draft.empty(job, layouts, 0, 0, job.rules.any ? 2 * plan.trips() : plan.trips());
    draft.copyRack(model);
    Refit refit = new Refit(model);
    for (int before = -1; before < refit.placed; ) {
      before = refit.placed;
      for (int stage = 0; stage < layouts.count(); stage++) {
        for (int left = plan.stages().get(stage).trips(); left > 0; left--) {
          refit.addTrip(draft, stage);
        }
      }
    }
    if (refit.placed < job.placements) {
      return Optional.empty();
    }
    draft.keep();
    return Optional.of(draft);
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
