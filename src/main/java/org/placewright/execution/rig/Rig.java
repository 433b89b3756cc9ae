package org.placewright.execution.rig;

/**
 * A machine, simulated or real, as the job runner drives it. Every method but {@link #abort} and
 * {@link #now} is called on the runner's thread, blocks until it is done, and throws {@link
 * RigException} when the job cannot go on.
 */
public interface Rig {
  /** Seconds on the rig's own clock, which never runs backwards. Any thread may ask. */
  double now();

  /**
   * Makes the machine ready, whenever a job starts or goes on after a stop or an abort: gantry at
   * home, carriers at zero, spindle 1 down. A rig that has lost its position homes first.
   */
  void start();

  /** Whether the next board can come in. While it cannot, the job is suspended. */
  default boolean boardAvailable() {
    return true;
  }

  /** Takes in a new board, and brings the carriers back to zero and spindle 1 down. */
  default void loadBoard() {}

  /** Finds the board's fiducials, after it has come in. */
  default void alignBoard() {}

  /**
   * Announces the commands to come, at the start of a board and after every replanning. It is a
   * forecast: a fault makes the runner repeat, insert or leave out commands unannounced.
   */
  default void expect(Route route) {}

  /**
   * Brings the gantry, the command's carrier and its spindles into place, whatever was forecast,
   * and does the action. A feeder is advanced between any two picks from it, failed ones included.
   *
   * @param carrySpeed the least speed share among the parts on the head, 1 when it is empty
   */
  Outcome perform(Command command, double carrySpeed);

  /** If so, a change only brings the head to the changer, and the runner then asks the operator. */
  default boolean changesNozzlesByHand() {
    return false;
  }

  /** Sets the operator's share of full speed, above 0 and at most 1, for later moves. */
  void setSpeed(double share);

  /** Called several times a second while the job waits, so that a rig can watch its link. */
  default void idle() {}

  /**
   * Stops all motion at once, from any thread, without blocking. The running call and every later
   * one throw {@link RigException}, until {@link #clear}.
   */
  void abort();

  /** Lifts an abort or a fault. Nothing moves before {@link #start}. */
  void clear();
}
