package org.placewright.telemetry.access;

/** What someone who has signed in may do. */
public enum Rights {
  WATCH,
  /** Watch, and send commands. */
  COMMAND
}
