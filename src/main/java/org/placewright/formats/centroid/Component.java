package org.placewright.formats.centroid;

import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.library.PackageData;

/**
 * One row of a placement file: in millimetres, but neither mirrored nor shifted.
 *
 * @param line where it is in its file, from 1
 * @param stated the file's own data on handling the part, which overrides every library
 */
public record Component(
    int line,
    String ref,
    PartText part,
    Point position,
    double rotation,
    Side side,
    Mounting mounting,
    PackageData stated) {
  /** A row with a nozzle was prepared for a machine: its text and its place are not guessed at. */
  public boolean isPrepared() {
    return stated.nozzle() != null || mounting == Mounting.PREPARED;
  }

  public Component with(PartText newPart, Mounting newMounting) {
    return new Component(line, ref, newPart, position, rotation, side, newMounting, stated);
  }
}
