package org.placewright.formats.centroid;

import java.util.Locale;
import java.util.Optional;

/** A unit of length. */
public enum Unit {
  MM(1),
  MIL(0.0254),
  INCH(25.4),
  CM(10),
  UM(0.001);

  private final double millimetres;

  Unit(double millimetres) {
    this.millimetres = millimetres;
  }

  /** The unit with this name or abbreviation, in any letter case. */
  public static Optional<Unit> named(String name) {
    return Optional.ofNullable(
        switch (name.strip().toLowerCase(Locale.ROOT)) {
          case "mm", "millimeter", "millimeters", "millimetre", "millimetres", "metric" -> MM;
          case "mil", "mils", "thou", "th" -> MIL;
          case "in", "inch", "inches", "\"" -> INCH;
          case "cm", "centimeters", "centimetres" -> CM;
          case "um", "µm", "μm", "micron", "microns" -> UM;
          default -> null;
        });
  }

  /** Rounded to a nanometre when converted, so that 1.1 inches is 27.94 and no longer number. */
  public double toMillimetres(double length) {
    return this == MM ? length : Math.rint(length * millimetres * 1e6) / 1e6;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
