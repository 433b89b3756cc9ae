package org.placewright.formats.centroid;

/**
 * The habits of the tool that wrote a file.
 *
 * @param name as shown to the user
 * @param angleIsKnown false when {@code bottomAngle} is only the likeliest, and the user is told
 * @param negation whether the tool writes the bottom side's x negated, which no file marks
 */
public record Dialect(
    String name, BottomAngle bottomAngle, boolean angleIsKnown, Negation negation) {
  /** How likely a file's bottom side is to have its x negated. */
  public enum Negation {
    NEVER,
    SELDOM,
    OFTEN
  }

  static final Dialect KICAD = new Dialect("KiCad", BottomAngle.SUPPLEMENT, true, Negation.OFTEN);
  static final Dialect ALTIUM =
      new Dialect("Altium", BottomAngle.SUPPLEMENT, true, Negation.SELDOM);
  static final Dialect PROTEL_LAYOUT = of("Altium, Protel or EasyEDA", BottomAngle.SUPPLEMENT);
  static final Dialect GERBER = of("Gerber X3", BottomAngle.SUPPLEMENT);
  static final Dialect EAGLE = of("Eagle", BottomAngle.SAME);
  static final Dialect GEDA = of("gEDA", BottomAngle.SAME);
  static final Dialect LIBREPCB = of("LibrePCB", BottomAngle.SAME);
  static final Dialect ALLEGRO = new Dialect("Allegro", BottomAngle.SAME, false, Negation.NEVER);
  static final Dialect PADS = new Dialect("PADS", BottomAngle.SAME, false, Negation.NEVER);
  static final Dialect DIPTRACE = new Dialect("DipTrace", BottomAngle.SAME, false, Negation.SELDOM);
  static final Dialect JLC = new Dialect("JLC", BottomAngle.SAME, false, Negation.SELDOM);
  static final Dialect TABLE = new Dialect("table", BottomAngle.SAME, false, Negation.SELDOM);

  /** A tool whose angles are known and whose x is always as seen from the top. */
  public static Dialect of(String name, BottomAngle bottomAngle) {
    return new Dialect(name, bottomAngle, true, Negation.NEVER);
  }
}
