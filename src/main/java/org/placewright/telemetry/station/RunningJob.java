package org.placewright.telemetry.station;

import org.placewright.execution.JobRunner;
import org.placewright.execution.event.State;

/** A job on its rig, with the thread that drives it. */
final class RunningJob {
  private static final long HALT_MILLIS = 5_000;

  final LoadedJob loaded;
  final JobRunner runner;
  private final Runnable release;
  private final Thread thread;

  RunningJob(Drive.Mount mount) {
    loaded = mount.job();
    runner = mount.runner();
    release = mount.release();
    thread = new Thread(runner::serve, "job");
    thread.setDaemon(true);
  }

  /** Listeners must have been added. */
  void serve() {
    thread.start();
  }

  void halt() {
    if (runner.state().isActive() || runner.state() == State.STOPPING) {
      runner.abort();
    }
  }

  /** Halts, and frees the rig. */
  void end() throws InterruptedException {
    halt();
    runner.close();
    try {
      thread.join(HALT_MILLIS);
    } finally {
      release.run();
    }
  }
}
