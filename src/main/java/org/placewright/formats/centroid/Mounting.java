package org.placewright.formats.centroid;

import org.placewright.formats.table.Marks;
import org.placewright.formats.text.Words;

/** What a file or its bill of materials states about how a row is fitted. */
public enum Mounting {
  UNSTATED,
  SURFACE,
  /** The user has enabled the row in a machine's own program. */
  PREPARED,
  THROUGH_HOLE,
  FIDUCIAL,
  DO_NOT_PLACE,
  NOT_IN_BOM;

  /** Reads a cell such as {@code SMD}, {@code THT} or {@code Fiducial}. */
  static Mounting named(String cell) {
    return switch (Words.key(cell)) {
      case "smd", "smt", "thtsmt", "mixed", "surfacemount" -> SURFACE;
      case "th", "tht", "pth", "thru", "thruhole", "throughhole", "pressfit" -> THROUGH_HOLE;
      case "fiducial", "fid" -> FIDUCIAL;
      default -> Marks.saysDoNotPlace(cell) ? DO_NOT_PLACE : UNSTATED;
    };
  }

  /** Reads a cell under the heading {@code SMD}. */
  static Mounting ofSmdFlag(String cell) {
    return Marks.isYes(cell) ? SURFACE : Marks.isNo(cell) ? THROUGH_HOLE : named(cell);
  }
}
