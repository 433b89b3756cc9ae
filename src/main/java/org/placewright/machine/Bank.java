package org.placewright.machine;

import org.placewright.board.Point;

/** A row of feeder slots along x, counted from 1. Its body has at most an x axis. */
public record Bank(
    String name,
    Point firstSlot,
    double pitch,
    int slots,
    double slotWidth,
    double advanceTime,
    Body body) {
  /** Where a feeder whose first slot is this one is picked, while the bank's offset is zero. */
  public Point pickPoint(int slot) {
    return new Point(firstSlot.x() + (slot - 1) * pitch, firstSlot.y());
  }

  /** The slots that a tape of this width occupies. */
  public int slotsFor(double tapeWidth) {
    return (int) Math.ceil(tapeWidth / slotWidth);
  }
}
