package org.placewright.planning.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** The threads of one search. */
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

  /** Returns when all the work is done. The calling thread does a share itself. */
  <T> void forEach(List<T> items, Consumer<T> work) {
    List<CompletableFuture<Void>> running =
        items.stream()
            .skip(1)
            .map(item -> CompletableFuture.runAsync(() -> work.accept(item), threads))
            .toList();
    work.accept(items.get(0));
    running.forEach(CompletableFuture::join);
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
