package org.placewright.routing.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.placewright.support.Budget;

/** Simulated annealing over string removal and reinsertion. An iteration is one of each. */
final class Annealing {
  /** The first and last temperature, as shares of the mean distance to a customer's neighbours. */
  private static final double HOT = 1.5;

  private static final double COLD = 0.04;
  private static final int NEIGHBOURS = 5;
  private static final int BATCH = 50;

  /** The share of iterations that begin with a reconnection, and the length that it may add. */
  private static final double RECONNECT = 0.2;

  private static final double DETOUR = 0.5;

  /** Routes by vehicle; the score is infinite if none that obey the rules were found. */
  record Outcome(List<List<Integer>> routes, double score) {}

  private final Draft draft;
  private final Objective objective;
  private final SplittableRandom random;
  private final Route[] best;
  private double bestScore = Double.POSITIVE_INFINITY;

  Annealing(Draft draft, Objective objective, SplittableRandom random) {
    this.draft = draft;
    this.objective = objective;
    this.random = random;
    best = Arrays.stream(draft.routes).map(route -> new Route(route.depot)).toArray(Route[]::new);
  }

  /** Customers of routes beyond the draft's vehicles are put into the others. */
  Outcome run(List<List<Integer>> start, Budget budget) {
    Reinsertion reinsertion = new Reinsertion(draft, objective, random);
    load(start, reinsertion);
    StringRemoval removal = new StringRemoval(draft, random);
    Reconnection reconnection = new Reconnection(draft, random);
    int[] removed = new int[draft.customers.count()];
    double spacing = spacing();
    for (long done = 0; removed.length > 0 && !budget.isSpent(done); done += BATCH) {
      double progress = budget.progress(done);
      double temperature = spacing * HOT * Math.pow(COLD / HOT, progress);
      objective.adapt(draft.routes, progress);
      for (int i = 0; i < BATCH; i++) {
        int centre =
            random.nextDouble() < RECONNECT
                ? reconnection.joinSomewhere(spacing * DETOUR)
                : random.nextInt(removed.length);
        double allowed = -temperature * Math.log(1 - random.nextDouble());
        if (reinsertion.recreate(removed, removal.ruin(centre, removed), allowed)) {
          draft.keep();
          noteIfBest();
        } else {
          draft.undo();
        }
      }
    }
    return new Outcome(Arrays.stream(best).map(Route::toList).toList(), bestScore);
  }

  private void load(List<List<Integer>> start, Reinsertion reinsertion) {
    for (int route = 0; route < Math.min(start.size(), best.length); route++) {
      for (int site : start.get(route)) {
        draft.insert(route, draft.routes[route].size, site);
      }
    }
    int[] rest =
        IntStream.range(0, draft.customers.count())
            .filter(customer -> draft.routeOf(customer) == Draft.ABSENT)
            .toArray();
    reinsertion.recreate(rest, rest.length, Double.POSITIVE_INFINITY);
    draft.keep();
    noteIfBest();
  }

  private void noteIfBest() {
    double score = objective.score(draft.routes);
    if (score < bestScore) {
      bestScore = score;
      for (int route = 0; route < best.length; route++) {
        best[route].copy(draft.routes[route]);
      }
    }
  }

  private double spacing() {
    return IntStream.range(0, draft.customers.count())
        .boxed()
        .flatMapToDouble(
            customer ->
                Arrays.stream(draft.customers.near(customer))
                    .limit(NEIGHBOURS)
                    .mapToDouble(
                        other -> draft.costs.between(draft.siteOf(customer), draft.siteOf(other))))
        .average()
        .orElse(0);
  }
}
