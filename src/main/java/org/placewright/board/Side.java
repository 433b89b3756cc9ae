package org.placewright.board;

/** A face of the board. */
public enum Side {
  TOP,
  BOTTOM
}
