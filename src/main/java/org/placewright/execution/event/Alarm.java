package org.placewright.execution.event;

import java.util.Optional;
import org.placewright.machine.Feeder;

/**
 * Something that needs the operator.
 *
 * @param id unique within its runner
 * @param message what happened
 * @param remedy what to do
 * @param feeder the one that is empty or stuck
 * @param ref the part that a question is about; otherwise empty
 */
public record Alarm(
    int id, Kind kind, String message, String remedy, Optional<Feeder> feeder, String ref) {

  /** The kinds of alarm, each with its own way out. */
  public enum Kind {
    /** Ends when the feeder is refilled. */
    FEEDER_EMPTY,
    /** Jammed, or failed too often in a row. Ends when the feeder is reported refilled. */
    FEEDER_FAULT,
    /** The message is a question, which a yes or a no ends. */
    QUESTION,
    /** The job is held until the operator has put in the next board and resumes. */
    CHANGE_BOARD,
    /** The job was aborted, by the operator, the rig or a listener. Ends with clear. */
    ABORTED
  }
}
