package org.placewright.planning.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * The threads of one search. Results come back in the order asked, so timing cannot change a plan.
 */
final class Crew implements AutoCloseable {
  final int size;

  private final ExecutorService threads;

  Crew(int size) {
    this.size = size;
    threads =
        Executors.newFixedThreadPool(
            size,
            work -> {
              Thread thread = new Thread(work, "search");
              thread.setDaemon(true);
              return thread;
            });
  }

  <T, R> List<R> map(List<T> items, Function<T, R> work) {
    if (size == 1) {
      return items.stream().map(work).toList();
    }
    List<CompletableFuture<R>> running =
        items.stream()
            .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), threads))
            .toList();
    return running.stream().map(CompletableFuture::join).toList();
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
