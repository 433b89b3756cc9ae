package org.placewright.telemetry.command;

import org.placewright.support.Spelling;

/** A command is not carried out. The message is the reason that its sender gets. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The kinds of refusal, for programs to tell apart. */
  public enum Code {
    MALFORMED,
    OVERSIZED,
    RETAINED,
    EXPIRED,
    REPEATED,
    BUSY,
    WRONG_STATE,
    UNFINISHED_BOARD,
    REJECTED;

    /** As written in a payload. */
    String word() {
      return Spelling.of(this);
    }
  }

  private final Code code;

  public Refusal(Code code, String reason) {
    super(reason);
    this.code = code;
  }

  Code code() {
    return code;
  }
}
