package org.placewright.support;

/** Something the user supplied cannot be used. The message names the cause and the remedy. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** An error at a line of a file; lines count from 1. */
  public static BadInputException at(String file, int line, String message) {
    return new BadInputException(file + ":" + line + ": " + message);
  }
}
