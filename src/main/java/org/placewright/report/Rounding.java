package org.placewright.report;

import org.placewright.board.Point;

/** Drops digits that no picture shows; they would double the size of a large report. */
final class Rounding {
  private Rounding() {}

  static Point toMicrometres(Point point) {
    return new Point(Math.rint(point.x() * 1e3) / 1e3, Math.rint(point.y() * 1e3) / 1e3);
  }

  static double toMicroseconds(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }
}
