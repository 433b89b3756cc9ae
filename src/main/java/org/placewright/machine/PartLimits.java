package org.placewright.machine;

import org.placewright.board.Part;

/** The tallest and the longest part that a machine can place, in millimetres. */
public record PartLimits(double height, double length) {
  public static final PartLimits NONE =
      new PartLimits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean allows(Part part) {
    return part.height() <= height && part.length() <= length;
  }
}
