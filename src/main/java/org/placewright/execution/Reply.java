package org.placewright.execution;

/** The answer to an operator's command; a refusal has a reason. */
public record Reply(boolean accepted, String reason) {
  static final Reply ACCEPTED = new Reply(true, "");

  static Reply refused(String reason) {
    return new Reply(false, reason);
  }
}
