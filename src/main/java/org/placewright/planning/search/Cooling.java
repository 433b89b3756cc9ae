package org.placewright.planning.search;

/** A temperature, in seconds, that falls geometrically. */
record Cooling(double hot, double cold) {
  double at(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
