package org.placewright.formats.centroid;

/**
 * The habits of the tool that wrote a file.
 *
 * @param name as shown to the user
 * @param angleIsKnown false when {@code bottomAngle} is only the likeliest, and the user is told
 * @param mayNegateBottomX whether the tool can write the bottom side's x negated, with no marker
 */
public record Dialect(
    String name, BottomAngle bottomAngle, boolean angleIsKnown, boolean mayNegateBottomX) {
  static final Dialect KICAD = new Dialect("KiCad", BottomAngle.SUPPLEMENT, true, true);
  static final Dialect ALTIUM = new Dialect("Altium", BottomAngle.SUPPLEMENT, true, true);
  static final Dialect PROTEL_LAYOUT = of("Altium, Protel or EasyEDA", BottomAngle.SUPPLEMENT);
  static final Dialect GERBER = of("Gerber X3", BottomAngle.SUPPLEMENT);
  static final Dialect EAGLE = of("Eagle", BottomAngle.SAME);
  static final Dialect GEDA = of("gEDA", BottomAngle.SAME);
  static final Dialect LIBREPCB = of("LibrePCB", BottomAngle.SAME);
  static final Dialect ALLEGRO = new Dialect("Allegro", BottomAngle.SAME, false, false);
  static final Dialect PADS = new Dialect("PADS", BottomAngle.SAME, false, false);
  static final Dialect DIPTRACE = new Dialect("DipTrace", BottomAngle.SAME, false, true);
  static final Dialect JLC = new Dialect("JLC", BottomAngle.SAME, false, true);
  static final Dialect TABLE = new Dialect("table", BottomAngle.SAME, false, true);

  /** A tool whose angles are known and whose x is always as seen from the top. */
  public static Dialect of(String name, BottomAngle bottomAngle) {
    return new Dialect(name, bottomAngle, true, false);
  }
}
