package org.placewright.cli;

import java.util.Locale;
import org.placewright.bridge.console.Terminal;
import org.placewright.execution.Attendance;
import org.placewright.execution.Attendance.Decision;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.State;
import org.placewright.support.Wording;

/** Shows a running job's progress on a terminal, and takes its questions to the operator. */
final class Attendant {
  private final JobRunner runner;
  private final Terminal terminal;
  private final boolean virtual;
  private Progress progress;

  Attendant(JobRunner runner, Terminal terminal, boolean virtual) {
    this.runner = runner;
    this.terminal = terminal;
    this.virtual = virtual;
    progress = Progress.on(terminal.out());
  }

  JobStatus run() {
    try {
      return new Attendance(runner, this::ask).run(this::show);
    } finally {
      progress.close();
    }
  }

  private void show(JobStatus status) {
    progress.show(
        status.state() == State.STARTING
            ? "Homing"
            : String.format(
                Locale.ROOT,
                "Part %d of %d, %s left",
                status.placed() + status.skipped(),
                status.total(),
                Wording.duration(status.secondsLeft())));
  }

  private Decision ask(Alarm alarm) {
    if (virtual) {
      // The virtual board of an earlier run is gone, and with it the part in doubt.
      return Decision.NO;
    }
    progress.close();
    progress = Progress.on(terminal.out());
    terminal.say(alarm.message());
    String answer =
        (alarm.feeder().isPresent()
                ? terminal.choose(alarm.remedy(), "go", "skip", "quit")
                : terminal.choose(alarm.remedy(), "yes", "no", "quit"))
            .orElse("quit");
    return switch (answer) {
      case "go", "yes" -> Decision.YES;
      case "skip", "no" -> Decision.NO;
      default -> Decision.STOP;
    };
  }
}
