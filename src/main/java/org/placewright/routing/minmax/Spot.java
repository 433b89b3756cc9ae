package org.placewright.routing.minmax;

/** A point or a direction in the plane. */
public record Spot(double x, double y) {

  static Spot heading(double radians) {
    return new Spot(Math.cos(radians), Math.sin(radians));
  }

  double dot(Spot other) {
    return x * other.x + y * other.y;
  }

  Spot toward(Spot other, double share) {
    return new Spot(x + share * (other.x - x), y + share * (other.y - y));
  }

  double bearingTo(Spot other) {
    return Math.atan2(other.y - y, other.x - x);
  }
}
