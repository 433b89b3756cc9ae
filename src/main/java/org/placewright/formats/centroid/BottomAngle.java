package org.placewright.formats.centroid;

import java.util.Arrays;
import java.util.Optional;

/**
 * How a bottom part's angle a in a file becomes its angle on the machine, once the board is turned
 * over from left to right.
 */
public enum BottomAngle {
  /** The file already gives the angle as seen from below. */
  SAME("a", 0, 1),
  /** The footprint was mirrored top to bottom, then turned as seen from above. */
  SUPPLEMENT("180-a", 180, -1),
  /** The footprint was mirrored left to right, then turned as seen from above. */
  NEGATED("360-a", 360, -1),
  /** As seen from below, with the board turned over top to bottom. */
  OPPOSITE("180+a", 180, 1);

  private final String formula;
  private final double offset;
  private final double sign;

  BottomAngle(String formula, double offset, double sign) {
    this.formula = formula;
    this.offset = offset;
    this.sign = sign;
  }

  public static Optional<BottomAngle> named(String formula) {
    return Arrays.stream(values()).filter(a -> a.formula.equalsIgnoreCase(formula)).findFirst();
  }

  public double onMachine(double angle) {
    return offset + sign * angle;
  }

  @Override
  public String toString() {
    return formula;
  }
}
