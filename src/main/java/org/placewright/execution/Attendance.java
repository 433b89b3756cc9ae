package org.placewright.execution;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.State;

/**
 * Runs a job while the calling thread attends to it. The job has a thread of its own, so that the
 * link is watched while a question stands.
 */
public final class Attendance {
  private static final long LOOK_MILLIS = 100;

  /** An operator's word on an alarm. For a feeder, yes means refilled and no skips its parts. */
  public enum Decision {
    YES,
    NO,
    STOP
  }

  private final JobRunner runner;
  private final Function<Alarm, Decision> operator;
  private final Set<Integer> seen = new HashSet<>();

  public Attendance(JobRunner runner, Function<Alarm, Decision> operator) {
    this.runner = runner;
    this.operator = operator;
  }

  /** Returns once the job has ended. An interrupt, or an exception on this thread, aborts it. */
  public JobStatus run(Consumer<JobStatus> watcher) {
    CompletableFuture<JobStatus> job =
        CompletableFuture.supplyAsync(runner::run, work -> new Thread(work, "job").start());
    try {
      while (!endsSoon(job)) {
        JobStatus status = runner.status();
        watcher.accept(status);
        if (status.state() == State.SUSPENDED) {
          status.alarms().stream()
              .filter(alarm -> !seen.contains(alarm.id()))
              .findFirst()
              .ifPresent(this::settle);
        }
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    } finally {
      if (!job.isDone() || job.isCompletedExceptionally()) {
        runner.abort();
      }
      job.join();
    }
    return runner.status();
  }

  private static boolean endsSoon(CompletableFuture<JobStatus> job) throws InterruptedException {
    try {
      job.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException notComplete) {
      return job.isDone();
    }
    return true;
  }

  private void settle(Alarm alarm) {
    seen.add(alarm.id());
    Decision decision = operator.apply(alarm);
    if (decision == Decision.STOP) {
      runner.stop();
    } else if (alarm.feeder().isEmpty()) {
      runner.answer(decision == Decision.YES);
    } else if (decision == Decision.YES) {
      runner.refilled(
          alarm.feeder().get().bank(), alarm.feeder().get().slot(), OptionalInt.empty());
    } else {
      runner.skipFeeder(alarm.feeder().get().bank(), alarm.feeder().get().slot());
    }
  }
}
