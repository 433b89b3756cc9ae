package org.placewright.telemetry.station;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.State;
import org.placewright.telemetry.command.Verb;

/**
 * A station at one moment, and so what it may be told.
 *
 * @param status absent without a job
 * @param hasTwin whether another station answers to the same name, and would obey as well
 */
record Situation(
    Optional<JobStatus> status, boolean boardInWork, boolean loading, boolean hasTwin) {
  String state() {
    return loading ? "Resetting" : status.map(JobStatus::state).orElse(State.STOPPED).label();
  }

  List<Verb> accepts() {
    return Arrays.stream(Verb.values()).filter(this::allows).toList();
  }

  String whyNot(Verb verb) {
    String cause = status.isEmpty() && !loading ? "without a job" : "in " + state();
    return "%s is not possible %s. Possible now: %s."
        .formatted(
            verb.word(),
            hasTwin ? "while another station has this name" : cause,
            accepts().isEmpty() ? "nothing" : Verb.words(accepts()));
  }

  boolean allows(Verb verb) {
    if (hasTwin && verb != Verb.HOLD && verb != Verb.STOP && verb != Verb.ABORT) {
      return false;
    }
    if (loading) {
      return verb == Verb.ABORT;
    }
    if (status.isEmpty()) {
      return verb == Verb.LOAD;
    }
    State state = status.get().state();
    return switch (verb) {
      case LOAD, START -> state.allowsStart();
      case HOLD -> state.allowsHold();
      case RESUME -> state.allowsResume();
      case STOP -> state.allowsStop();
      case CLEAR -> state.allowsClear();
      case ANSWER -> status.get().question().isPresent();
      case ABORT, REFILLED, SKIP, SPEED -> true;
    };
  }
}
