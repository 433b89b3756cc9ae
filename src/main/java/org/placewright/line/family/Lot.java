package org.placewright.line.family;

import org.placewright.board.Board;

/** A board, and how many of it are to be built. */
public record Lot(Board board, int quantity) {}
