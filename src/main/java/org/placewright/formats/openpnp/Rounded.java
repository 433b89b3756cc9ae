package org.placewright.formats.openpnp;

import org.placewright.board.Point;

/** Figures cut to three decimals, for a profile that people will read. */
final class Rounded {
  private Rounded() {}

  static double number(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  static Point point(Point point) {
    return new Point(number(point.x()), number(point.y()));
  }
}
