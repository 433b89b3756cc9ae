package org.placewright.motion;

import java.util.List;

/**
 * What the head does at one stop, without times. Fields that a kind does not use are empty.
 *
 * @param spindle the first pick's spindle for a pick, and 0 for park
 * @param ref the first pick's reference for a pick
 */
public record Action(Kind kind, int spindle, String ref, String nozzle, List<Pick> picks) {
  public static final Action PARK = new Action(Kind.PARK, 0, "", "", List.of());

  /** The kinds of stop. */
  public enum Kind {
    PICK,
    INSPECT,
    PLACE,
    CHANGE,
    /** Takes one of the board's removals off it; lasts the head's pick time. */
    LIFT,
    /** Drops what the spindle holds into the discard bin. */
    DISCARD,
    PARK
  }

  public Action {
    picks = List.copyOf(picks);
  }

  public static Action pick(List<Pick> picks) {
    return new Action(Kind.PICK, picks.get(0).spindle(), picks.get(0).ref(), "", picks);
  }

  public static Action pick(int spindle, String ref, String bank, int slot) {
    return pick(List.of(new Pick(spindle, ref, bank, slot)));
  }

  public static Action inspect(int spindle, String ref) {
    return new Action(Kind.INSPECT, spindle, ref, "", List.of());
  }

  public static Action place(int spindle, String ref) {
    return new Action(Kind.PLACE, spindle, ref, "", List.of());
  }

  public static Action change(int spindle, String nozzle) {
    return new Action(Kind.CHANGE, spindle, "", nozzle, List.of());
  }

  public static Action lift(int spindle, String ref) {
    return new Action(Kind.LIFT, spindle, ref, "", List.of());
  }

  public static Action discard(int spindle, String ref) {
    return new Action(Kind.DISCARD, spindle, ref, "", List.of());
  }
}
