package org.placewright.formats.loader;

/** Why a row is not placed. */
public enum Skip {
  FIDUCIAL("fiducial"),
  TEST_POINT("test point"),
  HOLE("hole"),
  LOGO("logo"),
  BARE_COPPER("bare copper"),
  THROUGH_HOLE("through-hole"),
  DO_NOT_PLACE("do not place"),
  NOT_IN_BOM("not in BOM"),
  OFF_BOARD("off board"),
  NO_REFERENCE("no reference"),
  DUPLICATE("duplicate"),
  BY_REQUEST("by request");

  private final String reason;

  Skip(String reason) {
    this.reason = reason;
  }

  /** As shown to the user; {@code --place} takes it too, with hyphens for spaces. */
  public String reason() {
    return reason;
  }
}
