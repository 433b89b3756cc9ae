package org.placewright.execution;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.JobListener;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.RigException;

/** Delivers events. One listener's failure aborts the job, and costs the others nothing. */
final class Listeners {
  private final Rig rig;
  private final Controls controls;
  private final List<JobListener> all = new CopyOnWriteArrayList<>();
  private final List<JobListener> followers = new CopyOnWriteArrayList<>();
  private Runnable beforeEach = () -> {};

  Listeners(Rig rig, Controls controls) {
    this.rig = rig;
    this.controls = controls;
  }

  void add(JobListener listener) {
    all.add(listener);
    if (listener.followsSteps()) {
      followers.add(listener);
    }
  }

  void beforeEach(Runnable action) {
    beforeEach = action;
  }

  double now() {
    return rig.now();
  }

  /** Whether the events of single steps are worth making. */
  boolean followSteps() {
    return !followers.isEmpty();
  }

  void emit(Event event) {
    deliver(event, all);
  }

  void emitStep(Event event) {
    deliver(event, followers);
  }

  private void deliver(Event event, List<JobListener> listeners) {
    beforeEach.run();
    for (JobListener listener : listeners) {
      try {
        listener.on(event);
      } catch (RigException failure) {
        controls.fail(failure);
      } catch (RuntimeException failure) {
        controls.fail(
            new RigException(
                "The job's progress could not be recorded: " + failure.getMessage(),
                "Mend the cause, such as a full disk, then clear and start again.",
                failure));
      }
    }
  }
}
