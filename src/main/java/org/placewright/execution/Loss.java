package org.placewright.execution;

/** Why a job takes longer than its boards' faultless cycles. */
public enum Loss {
  TRANSFER("board transfer"),
  FIDUCIALS("fiducials"),
  MISPICKS("mispicks"),
  REJECTS("rejected parts"),
  REFILLS("waiting for refills"),
  JAMS("feeder faults"),
  /** Starved or blocked by the line. */
  NO_BOARD("waiting for the line"),
  /** Held, stopped, aborted, homing, or waiting for an answer. */
  STOPS("holds and stops"),
  /** The rest: dwell variation, reduced speed, other feeders and pockets. May be below zero. */
  PACE("pace and detours");

  private final String label;

  Loss(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
