package org.placewright;

import static org.placewright.PlacewrightException.translating;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.placewright.bridge.RigOptions;
import org.placewright.bridge.RigSession;
import org.placewright.execution.Attendance;
import org.placewright.execution.Attendance.Decision;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.State;
import org.placewright.formats.rig.Rigs;
import org.placewright.support.EmergencyStop;

/** One board on a rig, told to a {@link RunListener}. */
final class Run {
  private final RunListener listener;
  private final Queue<Event> untold = new ConcurrentLinkedQueue<>();

  Run(RunListener listener) {
    this.listener = listener;
  }

  void place(Plan plan, RigOptions options) {
    JobStatus status;
    try (RigSession session = translating(() -> open(plan, options))) {
      session.notes().forEach(listener::note);
      JobRunner runner = session.runner(session.jobOptions().withAttended(!options.isVirtual()));
      runner.addListener(untold::add);
      Attendance attendance = new Attendance(runner, this::ask);
      status = EmergencyStop.around(runner::abort, () -> attendance.run(now -> tell()));
    }
    tell();
    if (status.state() != State.COMPLETE) {
      String message =
          status.abortCause().orElse("The job was stopped. Resume it to finish the board.");
      throw new PlacewrightException(message, false, null);
    }
  }

  private static RigSession open(Plan plan, RigOptions options) {
    if (options.start() == RigOptions.Start.RESUME && options.journal().isEmpty()) {
      throw new PlacewrightException(
          "the virtual rig keeps no journal to resume from. Run a new board.", true, null);
    }
    return Rigs.open(plan.model, options);
  }

  private void tell() {
    for (Event event = untold.poll(); event != null; event = untold.poll()) {
      if (event instanceof Event.Placed placed) {
        listener.placed(placed.ref());
      } else if (event instanceof Event.Skipped skipped) {
        listener.skipped(skipped.ref(), skipped.reason());
      }
    }
  }

  private Decision ask(Alarm alarm) {
    String rest =
        alarm.feeder().isPresent()
            ? "Is it refilled or mended? No leaves its parts off this board."
            : alarm.remedy();
    return switch (listener.ask(alarm.message() + " " + rest)) {
      case YES -> Decision.YES;
      case NO -> Decision.NO;
      case STOP -> Decision.STOP;
    };
  }
}
