package org.placewright.machine;

import org.placewright.board.Point;

/** Something that may move in the plane: the gantry, a feeder bank or the worktable. */
public record Body(Axis x, Axis y) {
  public static final Body FIXED = new Body(Axis.FIXED, Axis.FIXED);

  public boolean moves() {
    return x.moves() || y.moves();
  }

  public boolean accelerates() {
    return x.accelerates() || y.accelerates();
  }

  public boolean allows(Point position) {
    return x.allows(position.x()) && y.allows(position.y());
  }
}
