package org.placewright.execution.event;

import java.util.Locale;

/** The PackML states that a job passes through. */
public enum State {
  IDLE,
  STARTING,
  EXECUTE,
  /** The operator has asked for a hold; the running step is being finished. */
  HOLDING,
  HELD,
  UNHOLDING,
  /** Waiting for a feeder, a board or an answer. The job goes on by itself when that comes. */
  SUSPENDED,
  COMPLETING,
  COMPLETE,
  /** Emptying the head and parking. */
  STOPPING,
  STOPPED,
  ABORTING,
  ABORTED,
  CLEARING;

  /** The name as PackML writes it, such as {@code Execute}. */
  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** Whether a job is under way, moving or not. */
  public boolean isActive() {
    return switch (this) {
      case STARTING, EXECUTE, HOLDING, HELD, UNHOLDING, SUSPENDED, COMPLETING -> true;
      default -> false;
    };
  }

  public boolean allowsStart() {
    return this == IDLE || this == STOPPED || this == COMPLETE;
  }

  public boolean allowsHold() {
    return this == STARTING || this == EXECUTE || this == SUSPENDED || this == UNHOLDING;
  }

  public boolean allowsResume() {
    return this == HELD || this == HOLDING;
  }

  public boolean allowsStop() {
    return isActive() && this != COMPLETING;
  }

  public boolean allowsClear() {
    return this == ABORTED;
  }
}
