package org.placewright.telemetry.command;

import java.time.Clock;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.command.Refusal.Code;

/**
 * Lets sound, new commands through to a station, in order, and replies to every one. An abort goes
 * ahead of those that wait, and cancels them.
 *
 * <p>MQTT 3.1.1 drops the retain flag for a client that is subscribed already. So before a command
 * is obeyed, the broker is asked for what it retains: the command, if it comes back, and then the
 * station's status, which ends the wait.
 */
public final class CommandGate implements AutoCloseable {
  static final int MAX_WAITING = 256;
  private static final int REMEMBERED_IDS = 100_000;
  private static final long RETAINED_WAIT_MILLIS = 1_000;

  /** The payload of the reply topic. */
  public record Reply(
      @Nullable String id,
      @Nullable Verb command,
      boolean accepted,
      @Nullable String code,
      @Nullable String reason) {}

  private record Waiting(Request request, int abortsBefore) {}

  private final Function<Request, CompletableFuture<Void>> station;
  private final Consumer<Reply> replies;
  private final Runnable requestRetained;
  private final Clock clock;
  private final Set<String> seenIds = new LinkedHashSet<>();
  private final BlockingQueue<Waiting> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
  private final Semaphore retainedStatus = new Semaphore(0);
  private int aborts;
  private final Thread worker = new Thread(this::work, "commands");
  private volatile boolean hearsStatus;
  private volatile String retainedId = "";
  private int retainedHash;
  private boolean closed;

  /** The station refuses by throwing, or failing its future with, a {@link Refusal}. */
  public CommandGate(
      Function<Request, CompletableFuture<Void>> station,
      Consumer<Reply> replies,
      Runnable requestRetained,
      Clock clock) {
    this.station = station;
    this.replies = replies;
    this.requestRetained = requestRetained;
    this.clock = clock;
  }

  public void open() {
    worker.setDaemon(true);
    worker.start();
  }

  @Override
  public synchronized void close() {
    closed = true;
    worker.interrupt();
  }

  public void statusArrived(boolean retained) {
    hearsStatus = true;
    if (retained) {
      retainedStatus.release();
    }
  }

  public synchronized void commandArrived(byte[] payload, boolean retained) {
    // An empty payload is how a retained command is removed from a broker.
    if (payload.length == 0 || (retained && retainedHash == Arrays.hashCode(payload))) {
      return;
    }
    Envelope envelope = new Envelope(payload);
    boolean isNew = envelope.id().map(this::remember).orElse(true);
    if (retained) {
      retainedHash = Arrays.hashCode(payload);
      retainedId = envelope.id().orElse("");
      if (isNew) {
        refuse(envelope.id(), envelope.verb(), retainedRefusal());
      }
      return;
    }
    try {
      Request request = envelope.open();
      if (!isNew) {
        throw new Refusal(Code.REPEATED, "This id was used before. Give each command a new one.");
      }
      admit(request);
    } catch (Refusal refusal) {
      refuse(envelope.id(), envelope.verb(), refusal);
    }
  }

  private boolean remember(String id) {
    if (seenIds.size() > REMEMBERED_IDS) {
      seenIds.remove(seenIds.iterator().next());
    }
    return seenIds.add(id);
  }

  private void admit(Request request) {
    checkNotExpired(request);
    if (request.verb() == Verb.ABORT) {
      aborts++;
      obey(request);
    } else if (isSecondLoad(request) || !waiting.offer(new Waiting(request, aborts))) {
      throw new Refusal(Code.BUSY, "Earlier commands still wait. Send this after their replies.");
    }
  }

  /** Each holds a whole file in memory. */
  private boolean isSecondLoad(Request request) {
    return request.verb() == Verb.LOAD
        && waiting.stream().anyMatch(other -> other.request().verb() == Verb.LOAD);
  }

  private void work() {
    try {
      while (true) {
        Waiting next = waiting.take();
        awaitRetained();
        release(next);
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitRetained() throws InterruptedException {
    if (hearsStatus) {
      retainedStatus.drainPermits();
      requestRetained.run();
      // One silence is enough: later commands do not wait until the status is heard again.
      hearsStatus = retainedStatus.tryAcquire(RETAINED_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Shares the lock with arrivals, so that no abort falls between the check and the deed. */
  private synchronized void release(Waiting next) {
    Request request = next.request();
    try {
      if (request.id().equals(retainedId)) {
        throw retainedRefusal();
      }
      if (closed) {
        throw new Refusal(Code.WRONG_STATE, "The station is shutting down.");
      }
      if (next.abortsBefore() != aborts) {
        throw new Refusal(Code.WRONG_STATE, "An abort overtook this command.");
      }
      checkNotExpired(request);
      obey(request);
    } catch (Refusal refusal) {
      reply(request, refusal);
    }
  }

  private void checkNotExpired(Request request) {
    if (request.expires().filter(clock.instant()::isAfter).isPresent()) {
      throw new Refusal(
          Code.EXPIRED,
          "It expired at %s, and the station's clock shows %s."
              .formatted(request.expires().get(), clock.instant()));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Its outcome is the reply.
  private void obey(Request request) {
    CompletableFuture.completedFuture(request)
        .thenCompose(station)
        .whenComplete((done, failure) -> reply(request, failure));
  }

  private void reply(Request request, @Nullable Throwable failure) {
    if (failure == null) {
      replies.accept(new Reply(request.id(), request.verb(), true, null, null));
    } else {
      refuse(Optional.of(request.id()), Optional.of(request.verb()), asRefusal(failure));
    }
  }

  private static Refusal asRefusal(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return asRefusal(failure.getCause());
    }
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    return new Refusal(
        failure instanceof UnfinishedBoardException ? Code.UNFINISHED_BOARD : Code.REJECTED,
        failure instanceof BadInputException
            ? String.valueOf(failure.getMessage())
            : "The station could not do this: " + failure);
  }

  private void refuse(Optional<String> id, Optional<Verb> verb, Refusal refusal) {
    replies.accept(
        new Reply(
            id.orElse(null),
            verb.orElse(null),
            false,
            refusal.code().word(),
            refusal.getMessage()));
  }

  private static Refusal retainedRefusal() {
    return new Refusal(
        Code.RETAINED, "A retained command would run again later. Send it without the flag.");
  }
}
