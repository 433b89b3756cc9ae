package org.placewright.telemetry.command;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.stream.Collectors;
import org.placewright.support.Spelling;

/** The commands that a station knows. */
public enum Verb {
  LOAD,
  START,
  HOLD,
  RESUME,
  STOP,
  ABORT,
  CLEAR,
  REFILLED,
  SKIP,
  SPEED,
  ANSWER;

  /** As written in a payload. */
  @JsonValue
  public String word() {
    return Spelling.of(this);
  }

  public static String words(Collection<Verb> verbs) {
    return verbs.stream().map(Verb::word).collect(Collectors.joining(", "));
  }
}
