package org.placewright.motion;

import java.util.Locale;

/** A plan breaks a rule of its machine or board. The message names the first broken rule. */
public class InvalidPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidPlanException(String message) {
    super(message);
  }

  /** Throws unless the rule holds; each {@code {}} in the message takes one of the values. */
  static void require(boolean holds, String message, Object... values) {
    if (!holds) {
      throw new InvalidPlanException(
          String.format(Locale.ROOT, message.replace("{}", "%s"), values));
    }
  }
}
