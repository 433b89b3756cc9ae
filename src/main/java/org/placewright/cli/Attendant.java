package org.placewright.cli;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.placewright.bridge.console.Terminal;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.State;
import org.placewright.machine.Feeder;

/** Stays by a running job: shows its progress, and takes its questions to the operator. */
final class Attendant {
  private static final long LOOK_MILLIS = 100;

  private final JobRunner runner;
  private final Terminal terminal;
  private final boolean virtual;
  private final Set<Integer> seen = new HashSet<>();
  private Progress progress;

  Attendant(JobRunner runner, Terminal terminal, boolean virtual) {
    this.runner = runner;
    this.terminal = terminal;
    this.virtual = virtual;
    progress = Progress.on(terminal.out());
  }

  /** The job has a thread of its own, so that the link is watched while a question stands. */
  JobStatus run() {
    Thread job = new Thread(runner::run, "job");
    job.start();
    try {
      for (job.join(LOOK_MILLIS); job.isAlive(); job.join(LOOK_MILLIS)) {
        attend(runner.status());
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    } finally {
      if (job.isAlive()) {
        runner.abort();
      }
      progress.close();
    }
    return runner.status();
  }

  private void attend(JobStatus status) {
    if (status.state() == State.STARTING) {
      progress.show("Homing");
      return;
    }
    progress.show(
        String.format(
            Locale.ROOT,
            "Part %d of %d, %s left",
            status.placed() + status.skipped(),
            status.total(),
            RunReport.clock(status.secondsLeft())));
    if (status.state() == State.SUSPENDED) {
      status.alarms().stream()
          .filter(alarm -> !seen.contains(alarm.id()))
          .findFirst()
          .ifPresent(this::settle);
    }
  }

  private void settle(Alarm alarm) {
    seen.add(alarm.id());
    if (virtual) {
      // The virtual board of an earlier run is gone, and with it the part in doubt.
      runner.answer(false);
      return;
    }
    progress.close();
    progress = Progress.on(terminal.out());
    terminal.say(alarm.message());
    Optional<Feeder> feeder = alarm.feeder();
    String answer =
        (feeder.isPresent()
                ? terminal.choose(alarm.remedy(), "go", "skip", "quit")
                : terminal.choose(alarm.remedy(), "yes", "no", "quit"))
            .orElse("quit");
    switch (answer) {
      case "go" -> feeder.ifPresent(f -> runner.refilled(f.bank(), f.slot(), OptionalInt.empty()));
      case "skip" -> feeder.ifPresent(f -> runner.skipFeeder(f.bank(), f.slot()));
      case "yes", "no" -> runner.answer(answer.equals("yes"));
      default -> runner.stop();
    }
  }
}
