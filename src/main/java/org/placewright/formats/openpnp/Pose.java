package org.placewright.formats.openpnp;

import org.placewright.board.Point;

/** Where one frame lies in another: mirrored in x if flipped, then turned, then moved. */
record Pose(Point origin, double degrees, boolean flipped) {
  static final Pose IDENTITY = new Pose(Point.ZERO, 0, false);

  /** A location as OpenPnP writes it. */
  static Pose of(Element location) {
    return new Pose(location.point(), location.rotation(), false);
  }

  /** A board of this width, turned over from left to right where it lies. */
  static Pose turnedOver(double width) {
    return new Pose(new Point(width, 0), 0, true);
  }

  Point apply(Point point) {
    return origin.plus(new Point(flipped ? -point.x() : point.x(), point.y()).turned(degrees));
  }

  /** The pose, in this one's outer frame, of a frame that lies at {@code inner} in this one. */
  Pose then(Pose inner) {
    return new Pose(
        apply(inner.origin),
        degrees + (flipped ? -inner.degrees : inner.degrees),
        flipped != inner.flipped);
  }
}
