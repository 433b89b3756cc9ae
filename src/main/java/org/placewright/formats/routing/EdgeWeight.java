package org.placewright.formats.routing;

import org.placewright.routing.Distance;

/** TSPLIB's distances between points in the plane, all whole numbers. */
enum EdgeWeight implements Distance {
  EUC_2D,
  CEIL_2D,
  MAN_2D,
  MAX_2D,
  ATT;

  @Override
  public double of(double dx, double dy) {
    double exact = unrounded(dx, dy);
    return roundsUp() ? Math.ceil(exact) : Math.floor(exact + 0.5);
  }

  double unrounded(double dx, double dy) {
    if (this == MAN_2D) {
      return Math.abs(dx) + Math.abs(dy);
    }
    if (this == MAX_2D) {
      return Math.max(Math.abs(dx), Math.abs(dy));
    }
    double square = dx * dx + dy * dy;
    return Math.sqrt(this == ATT ? square / 10 : square);
  }

  boolean roundsUp() {
    return this == CEIL_2D || this == ATT;
  }
}
