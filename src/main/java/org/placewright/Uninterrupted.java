package org.placewright;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Turns the caller's interrupt into a request that the work can answer with a result. */
final class Uninterrupted {
  private Uninterrupted() {}

  /** The work runs on its own thread. An interrupt stays set on the caller's. */
  static <T> T call(Function<BooleanSupplier, T> work) {
    AtomicBoolean interrupted = new AtomicBoolean();
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            () -> work.apply(interrupted::get), task -> new Thread(task, "placewright").start());
    try {
      return result.get();
    } catch (InterruptedException interruption) {
      interrupted.set(true);
      Thread.currentThread().interrupt();
      return join(result);
    } catch (ExecutionException failed) {
      return join(result);
    }
  }

  private static <T> T join(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException wrapper) {
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
    }
  }
}
