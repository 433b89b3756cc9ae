package org.placewright.board;

/**
 * A kind of part and how a machine handles it. Lengths are millimetres.
 *
 * @param length the body's longer side
 * @param width the body's shorter side
 * @param speed the share of full speed at which the gantry may carry it, above 0 and at most 1
 */
public record Part(
    PartId id,
    String nozzle,
    double tapeWidth,
    double height,
    double length,
    double width,
    double speed) {
  /** Files do not say which way a body's long side lies, so its circumcircle stands for it. */
  public double radius() {
    return Math.hypot(length, width) / 2;
  }

  /** A small part that needs no special care. */
  public static Part plain(String value, String packageName, String nozzle, double tapeWidth) {
    return new Part(new PartId(value, packageName), nozzle, tapeWidth, 0.5, 1, 0.5, 1);
  }
}
