package org.placewright.formats.loader;

import java.util.Optional;
import org.placewright.board.Part;
import org.placewright.formats.centroid.Component;

/**
 * One row of a file, and what becomes of it.
 *
 * @param ref unique on its side: the second R1 is {@code R1#2}
 * @param packageKnown false when the part has the default size, nozzle and tape
 * @param correction degrees that a package library adds to the angle
 * @param parked whether it lies away from the board, whatever else it is
 */
public record Entry(
    Component component,
    String ref,
    Part part,
    boolean packageKnown,
    double correction,
    boolean parked,
    Optional<Skip> skipped) {
  public boolean isPlaced() {
    return skipped.isEmpty();
  }
}
