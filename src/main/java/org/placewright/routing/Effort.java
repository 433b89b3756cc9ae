package org.placewright.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.placewright.support.Budget;

/** How long and on how many threads to search. With a budget of iterations, results repeat. */
public record Effort(Budget budget, long seed, int threads) {

  /** Runs one search on each thread and keeps the cheapest result; the first wins a tie. */
  public <T> T best(Function<SplittableRandom, T> search, ToDoubleFunction<T> cost) {
    SplittableRandom seeds = new SplittableRandom(seed);
    SplittableRandom mine = seeds.split();
    List<CompletableFuture<T>> others = new ArrayList<>();
    for (int thread = 1; thread < threads; thread++) {
      SplittableRandom random = seeds.split();
      others.add(CompletableFuture.supplyAsync(() -> search.apply(random), Effort::startDaemon));
    }
    T best = search.apply(mine);
    for (CompletableFuture<T> other : others) {
      T result = other.join();
      best = cost.applyAsDouble(result) < cost.applyAsDouble(best) ? result : best;
    }
    return best;
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "route-search");
    thread.setDaemon(true);
    thread.start();
  }
}
