package org.placewright.formats.library;

import static java.util.Objects.requireNonNullElse;

import org.placewright.board.Part;
import org.placewright.board.PartId;

/** Completes what is known of a package: nozzle, tape and height follow from the body. */
public final class Handling {
  /** What an unknown package is taken to be, for messages. */
  public static final String DEFAULT = "medium nozzle, 12 mm tape, 4 x 3 x 1.5 mm";

  private static final PackageData UNKNOWN =
      new PackageData("medium", 12.0, 1.5, 4.0, 3.0, null, null);

  /**
   * Standard tapes, each with the length and width of the largest body that usually comes on it.
   */
  private static final double[][] TAPES = {
    {8, 3.8, 2.85},
    {12, 6.6, 5.5},
    {16, 10.5, 9},
    {24, 17.5, 15},
    {32, 24, 21},
    {44, 36, 32},
    {56, 48, 44}
  };

  private static final double WIDEST_TAPE = 72;

  private Handling() {}

  public static Part part(PartId id, PackageData known) {
    PackageData data = known.length() == null ? known.orElse(UNKNOWN) : known;
    double length = requireNonNullElse(data.length(), 0.0);
    double width = requireNonNullElse(data.width(), length);
    return new Part(
        id,
        requireNonNullElse(data.nozzle(), nozzle(length, width)),
        requireNonNullElse(data.tapeWidth(), tapeWidth(length, width)),
        requireNonNullElse(data.height(), Math.min(width, Math.max(1, width / 4))),
        length,
        width,
        requireNonNullElse(data.speed(), 1.0));
  }

  private static String nozzle(double length, double width) {
    if (width <= 0.7 && length <= 1.3) {
      return "small";
    }
    return length * width <= 12 ? "medium" : "large";
  }

  private static double tapeWidth(double length, double width) {

    for (double[] tape : TAPES) {

      if (length <= tape[1] && width <= tape[2]) {
        return tape[0];
      }
    }
    return WIDEST_TAPE;
  }
}
