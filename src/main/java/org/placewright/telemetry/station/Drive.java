package org.placewright.telemetry.station;

import org.placewright.execution.JobRunner;

/** The rig behind a station. It carries one job at a time. */
public interface Drive {
  /**
   * A job on the rig.
   *
   * @param job as it will run, with the rig's own notes
   * @param release frees the rig after the runner has ended
   */
  record Mount(LoadedJob job, JobRunner runner, Runnable release) {}

  /** {@code simulated}, {@code virtual} or {@code serial}. */
  String kind();

  /** Machine seconds for each second of the wall clock. */
  double timeScale();

  /** Moves nothing. */
  Mount mount(LoadedJob job);
}
