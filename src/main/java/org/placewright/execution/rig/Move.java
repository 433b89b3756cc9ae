package org.placewright.execution.rig;

import org.placewright.board.Point;

/** Look-ahead: a body that is free may go now to where it will next be needed. */
public sealed interface Move {
  /** A bank or the table, numbered as in {@link Command#carrier}, goes to an offset. */
  record Carry(int carrier, Point offset) implements Move {}

  /** A spindle turns to an angle. */
  record Turn(int spindle, double degrees) implements Move {}
}
