package org.placewright;

/**
 * Hears what becomes of each part, in order, on the thread that called {@link Placewright#run}. The
 * machine waits only for {@link #ask}. Methods added later will have defaults.
 */
@FunctionalInterface
public interface RunListener {
  /** An operator's reply. */
  enum Answer {
    YES,
    NO,
    /** Ends the job without moving, so that it can be resumed. */
    STOP
  }

  /** This part is on the board. */
  void placed(String ref);

  /** The board will stay without this part. */
  default void skipped(String ref, String reason) {}

  /** Something that the operator should know, such as a position that was never taught. */
  default void note(String sentence) {}

  /**
   * Puts a question to a person at the machine: whether a nozzle is changed, a feeder refilled, or
   * a part in doubt down. The machine moves again as soon as the answer is yes or no.
   */
  default Answer ask(String question) {
    return Answer.STOP;
  }
}
