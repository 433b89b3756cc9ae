package org.placewright.board;

/** A mark for aligning the board, in the same coordinates as the placements. */
public record Fiducial(String ref, Point position) {}
