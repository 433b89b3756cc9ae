package org.placewright.execution;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.placewright.execution.Ledger.Fate;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.rig.Handled;
import org.placewright.motion.Action;

/** The one action that may or may not have happened. Only the operator can settle it. */
final class Doubt {
  private final Books books;
  private @Nullable Action action;
  private String question = "";
  private int feeder = -1;
  private boolean needsYes;

  Doubt(Books books) {
    this.books = books;
  }

  boolean isOpen() {
    return action != null;
  }

  /** False for a place or lift whose outcome is already in the books. */
  boolean isUnsettled(Action begun) {
    return (begun.kind() != Action.Kind.PLACE && begun.kind() != Action.Kind.LIFT)
        || books.ledger().isPending(index(begun));
  }

  /** The action was cut off. Whatever its spindles may hold goes to the bin. */
  void interrupted(Action cutOff) {
    HeadState.Scrap unknown = new HeadState.Scrap("interrupted", Loss.STOPS);
    String ref = cutOff.ref();
    int spindle = cutOff.spindle();
    switch (cutOff.kind()) {
      case PICK -> cutOff.picks().forEach(pick -> books.head().condemn(pick.spindle(), unknown));
      case PLACE -> {
        open(cutOff, "The job was cut off while placing " + ref + ". Is " + ref + " on the board?");
        books.head().release(spindle);
        books.head().condemn(spindle, unknown);
      }
      case LIFT -> {
        open(
            cutOff, "The job was cut off while lifting " + ref + ". Is " + ref + " off the board?");
        books.head().condemn(spindle, unknown);
      }
      case CHANGE ->
          open(
              cutOff,
              "The job was cut off while changing a nozzle. Does spindle "
                  + spindle
                  + " wear "
                  + describe(cutOff.nozzle())
                  + "?");
      case INSPECT, DISCARD, PARK -> {}
    }
  }

  void liftFailed(Action lift) {
    open(
        lift,
        lift.ref()
            + " could not be lifted. Take it off by hand. Is "
            + lift.ref()
            + " off the board?");
  }

  void changeByHand(Action change) {
    String task =
        change.nozzle().isEmpty()
            ? "Take the nozzle off"
            : "Fit the nozzle " + change.nozzle() + " on";
    open(change, task + " spindle " + change.spindle() + ". Is it done?");
    needsYes = true;
  }

  void ask() {
    Action open = Objects.requireNonNull(action);
    String remedy =
        switch (open.kind()) {
          case CHANGE ->
              needsYes
                  ? "Answer yes once your hands are clear; the machine then moves."
                  : "Answer yes if it does. Otherwise see that it wears "
                      + describe(books.head().nozzle(open.spindle()))
                      + ", and answer no.";
          case LIFT -> "Answer yes if the site is clear. After a no, the machine tries to lift it.";
          default ->
              "Answer yes if it sits well. Otherwise clear the site and answer no; a new one is placed.";
        };
    books.alarms().raise(Alarm.Kind.QUESTION, question, remedy, open.ref());
  }

  void answer(boolean happened) {
    if (needsYes && !happened) {
      // It is asked again.
      books.alarms().clear(Alarm.Kind.QUESTION);
      return;
    }
    Action open = Objects.requireNonNull(action);
    action = null;
    if (open.kind() == Action.Kind.CHANGE) {
      if (happened) {
        books.changed(open.spindle(), open.nozzle());
      }
    } else if (!happened) {
      books.ledger().mark(index(open), Fate.PENDING);
    } else if (open.kind() == Action.Kind.PLACE) {
      books.placed(index(open), open.spindle(), feeder);
    } else {
      books.lifted(index(open), open.spindle());
    }
    // After the outcome, so that a journal cut off in between has lost nothing.
    books.listeners().emit(new Event.Answered(books.listeners().now(), open, happened));
    books.alarms().clear(Alarm.Kind.QUESTION);
  }

  /** A doubt about a nozzle outlives the board. */
  void forgetBoard() {
    if (action != null && action.kind() != Action.Kind.CHANGE) {
      action = null;
      books.alarms().clear(Alarm.Kind.QUESTION);
    }
  }

  private void open(Action doubtful, String text) {
    action = doubtful;
    question = text;
    needsYes = false;
    Handled load = books.head().load(doubtful.spindle());
    feeder = load == null ? -1 : load.feeder();
    if (doubtful.kind() != Action.Kind.CHANGE) {
      books.ledger().mark(index(doubtful), Fate.IN_DOUBT);
    }
  }

  private int index(Action open) {
    return open.kind() == Action.Kind.PLACE
        ? books.job().placement(open.ref())
        : books.job().removal(open.ref());
  }

  private static String describe(String nozzle) {
    return nozzle.isEmpty() ? "no nozzle" : "the nozzle " + nozzle;
  }
}
