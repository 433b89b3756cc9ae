package org.placewright.line.family;

import org.placewright.board.Board;

/** A board, and how many of it are to be built. */
public record Lot(Board board, int quantity) {
  /** Its claim on the planning time. A small board needs more than its size suggests. */
  double effort() {
    return 1 + Math.sqrt(board.placements().size());
  }
}
