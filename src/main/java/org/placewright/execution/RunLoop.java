package org.placewright.execution;

import java.util.function.BooleanSupplier;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.RigException;
import org.slf4j.LoggerFactory;

/** The runner's thread: takes mail, steps or waits, and turns every failure into an abort. */
final class RunLoop {
  private static final long IDLE_MILLIS = 100;

  private final Books books;
  private final Rig rig;
  private final Controls controls;
  private final Batch batch;
  private volatile JobStatus published;

  RunLoop(Books books, Rig rig, Controls controls, Batch batch) {
    this.books = books;
    this.rig = rig;
    this.controls = controls;
    this.batch = batch;
    published = books.status(State.IDLE);
  }

  /** The latest snapshot, for any thread. */
  JobStatus published() {
    return published;
  }

  /** For any thread. The state changes first, so that the alarm names the operator as the cause. */
  void abort() {
    controls.fail(
        new RigException(
            "The job was aborted by the operator.",
            "Check the machine and the board, then clear and start again."));
    rig.abort();
  }

  boolean step() {
    try {
      State state = controls.state();
      return controls.deliverMail() || batch.step(state);
    } catch (RigException failure) {
      controls.fail(failure);
    } catch (RuntimeException defect) {
      rig.abort();
      LoggerFactory.getLogger(JobRunner.class).debug("The job runner failed", defect);
      controls.fail(
          new RigException(
              "Internal error: " + defect,
              "Clear and start again. If it comes back, report it with the plan.",
              defect));
    }
    return true;
  }

  /** Returns once the job is at rest and {@code mayReturn} agrees. An interrupt aborts it. */
  void drive(BooleanSupplier mayReturn) {
    books.listeners().beforeEach(this::publish);
    boolean interrupted = false;
    while (true) {
      State state = controls.state();
      boolean busy = step();
      publish();
      if (Thread.interrupted()) {
        interrupted = true;
        if (controls.state().isActive() || controls.state() == State.STOPPING) {
          abort();
        }
      } else if (!busy) {
        if (!state.isActive() && (interrupted || mayReturn.getAsBoolean())) {
          break;
        }
        idle(state);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void idle(State state) {
    try {
      controls.awaitMail(IDLE_MILLIS);
      if (state != State.ABORTED) {
        rig.idle();
      }
    } catch (RigException failure) {
      controls.fail(failure);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
  }

  private void publish() {
    published = books.status(controls.state());
  }
}
