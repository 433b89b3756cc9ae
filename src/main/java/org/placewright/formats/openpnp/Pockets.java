package org.placewright.formats.openpnp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.placewright.board.Point;

/**
 * Where OpenPnP picks from a strip or a tray, in its order, counting from a full one.
 *
 * @param degrees the angle at which it holds the nozzle to pick
 * @param open whether the strip's length is not set, so that {@code points} is a guess
 */
record Pockets(List<Point> points, double degrees, boolean open) {
  static final int USUAL_STRIP = 20;
  private static final int MOST = 10_000;

  /** EIA-481: sprocket holes are 4 mm apart, and a pocket's centre is 2 mm along from one. */
  private static final double HOLE_PITCH = 4;

  private static final double HOLE_TO_POCKET = 2;

  /** Absent for a feeder of another kind. */
  static Optional<Pockets> of(Element feeder) {
    return switch (feeder.kind()) {
      case "ReferenceStripFeeder" -> Optional.of(strip(feeder));
      case "ReferenceTrayFeeder" -> Optional.of(tray(feeder));
      case "ReferenceRotatedTrayFeeder" -> Optional.of(rotatedTray(feeder));
      default -> Optional.empty();
    };
  }

  private static Pockets strip(Element feeder) {
    Element firstHole = feeder.get("reference-hole-location");
    Point run = feeder.get("last-hole-location").point().minus(firstHole.point());
    double heading = Math.toDegrees(Math.atan2(run.y(), run.x()));
    Pose tape = new Pose(firstHole.point(), heading, false);
    // Holes that are far apart measure the tape's stretch; close ones only their own error.
    double span = run.distanceTo(Point.ZERO);
    double holes = Math.rint(span / HOLE_PITCH);
    double pitch = feeder.get("part-pitch").length() * (holes < 5 ? 1 : span / holes / HOLE_PITCH);
    double aside = feeder.get("tape-width").length() / 2 - 0.5;
    int stated = count(feeder, "max-feed-count", 0);
    List<Point> points = new ArrayList<>();
    for (int i = 0; holes > 0 && i < (stated > 0 ? stated : USUAL_STRIP); i++) {
      points.add(tape.apply(new Point(i * pitch - HOLE_TO_POCKET, aside)));
    }
    double upright = heading + (feeder.flag("standard-eia-481", false) ? 180 : 90);
    return new Pockets(points, upright + feeder.get("location").rotation(), stated == 0);
  }

  /** OpenPnP runs through the shorter side first. */
  private static Pockets tray(Element feeder) {
    Element first = feeder.get("location");
    Point pitch = feeder.get("offsets").point();
    int columns = Math.max(1, count(feeder, "tray-count-x", 1));
    int rows = Math.max(1, count(feeder, "tray-count-y", 1));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST, columns * rows); i++) {
      int column = columns >= rows ? i / rows : i % columns;
      int row = columns >= rows ? i % rows : i / columns;
      points.add(first.point().plus(new Point(column * pitch.x(), row * pitch.y())));
    }
    return new Pockets(points, first.rotation(), false);
  }

  /** Rows step toward the tray's negative y. Older files keep the tray's angle apart. */
  private static Pockets rotatedTray(Element feeder) {
    Element first = feeder.get("location");
    Pose tray = new Pose(first.point(), feeder.number("tray-rotation", first.rotation()), false);
    Point pitch = feeder.get("offsets").point();
    int columns = Math.max(1, count(feeder, "tray-count-cols", 1));
    int rows = Math.max(1, count(feeder, "tray-count-rows", 1));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST, columns * rows); i++) {
      int row = i / columns;
      points.add(tray.apply(new Point(i % columns * pitch.x(), -row * pitch.y())));
    }
    double degrees = first.rotation() + feeder.number("component-rotation-in-tray", 0);
    return new Pockets(points, degrees, false);
  }

  static int count(Element feeder, String key, int otherwise) {
    return (int) Math.max(0, Math.min(MOST, feeder.number(key, otherwise)));
  }
}
