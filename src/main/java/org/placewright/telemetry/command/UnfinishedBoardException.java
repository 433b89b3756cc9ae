package org.placewright.telemetry.command;

import org.placewright.support.BadInputException;

/** A job cannot be loaded until someone says that another's unfinished board is off the table. */
public final class UnfinishedBoardException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public UnfinishedBoardException(String message) {
    super(message);
  }
}
