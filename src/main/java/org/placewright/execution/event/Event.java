package org.placewright.execution.event;

import org.placewright.execution.rig.Command;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;

/** Something that happened in a job. Boards count from 1. */
public sealed interface Event {
  /** Seconds on the rig's clock. */
  double time();

  record StateChanged(double time, State state) implements Event {}

  record BoardStarted(double time, int board) implements Event {}

  record BoardDone(double time, int board, int placed, int skipped) implements Event {}

  /**
   * The rig is about to get this command. Until its {@link StepDone}, nobody knows whether a place,
   * a lift or a nozzle change has happened.
   */
  record StepStarted(double time, Command command) implements Event {}

  /** Follows the events that say what came of the command. The action began at {@code start}. */
  record StepDone(double time, Command command, double start) implements Event {}

  /** For a tray, {@code slot} is the pocket. */
  record Picked(double time, String ref, int spindle, Feeder feeder, int slot) implements Event {}

  /** The spindle came up empty; {@code attempt} counts this feeder's failures in a row. */
  record PickFailed(double time, String ref, int spindle, Feeder feeder, int slot, int attempt)
      implements Event {}

  /** Also sent when the operator answers that a part in doubt is down. */
  record Placed(double time, int board, String ref, int spindle) implements Event {}

  /** Also sent when the operator answers that a part in doubt is off the board. */
  record Lifted(double time, int board, String ref, int spindle) implements Event {}

  /** Also sent when the operator answers that a change in doubt was made. */
  record NozzleChanged(double time, int spindle, String nozzle) implements Event {}

  /** A part has left the head without being placed. */
  record Discarded(double time, String ref, int spindle, String reason) implements Event {}

  /** This board will stay without the part. */
  record Skipped(double time, int board, String ref, String reason) implements Event {}

  /** The operator has said whether the place, lift or change in doubt happened. */
  record Answered(double time, Action action, boolean happened) implements Event {}

  record Refilled(double time, Feeder feeder) implements Event {}

  record Replanned(double time, String reason, int steps) implements Event {}

  record SpeedChanged(double time, double share) implements Event {}

  record AlarmRaised(double time, Alarm alarm) implements Event {}

  record AlarmCleared(double time, Alarm alarm) implements Event {}
}
