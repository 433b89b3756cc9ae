package org.placewright.formats.library;

import java.util.List;
import java.util.Set;

/** Packages whose usual size follows from their number of pins, as in SOIC-14 or 24QFN. */
enum Family {
  SMALL_OUTLINE(Pins.TWO_ROWS, 1.27, 3.9, 1.75, "SOIC SO SOP SOI HSOP ESOP HSOIC SOICN"),
  WIDE_OUTLINE(Pins.TWO_ROWS, 1.27, 7.5, 2.65, "SOL SOW SOICW SOJ"),
  SHRINK(Pins.TWO_ROWS, 0.65, 5.3, 2, "SSOP"),
  QUARTER(Pins.TWO_ROWS, 0.635, 3.9, 1.75, "QSOP ESSOP"),
  THIN_SHRINK(Pins.TWO_ROWS, 0.65, 4.4, 1.2, "TSSOP HTSSOP ETSSOP TVSOP"),
  MINI(Pins.TWO_ROWS, 0.6, 3, 1.1, "MSOP VSSOP HVSSOP EMSOP UMAX"),
  MEMORY(Pins.TWO_ROWS, 0.75, 10.2, 1.2, "TSOP TSOPII"),
  DUAL_FLAT(Pins.TWO_ROWS, 0.6, 3, 0.9, "DFN TDFN WDFN VDFN SON VSON WSON HWSON HVSON LLP"),
  TINY_FLAT(Pins.TWO_ROWS, 0.5, 1.4, 0.55, "UDFN XDFN USON XSON"),
  QUAD_FLAT(Pins.FOUR_ROWS, 0.5, 1, 0.9, "QFN VQFN WQFN TQFN HVQFN HWQFN LQFN MQFN LFCSP MLF LGA"),
  TINY_QUAD(Pins.FOUR_ROWS, 0.4, 0.8, 0.55, "UQFN XQFN UFQFPN"),
  QUAD_LEADED(Pins.FOUR_ROWS, 0.5, 1.75, 1.6, "QFP LQFP TQFP PQFP VQFP HTQFP TQ"),
  CHIP_CARRIER(Pins.FOUR_ROWS, 1.27, 2.6, 4.4, "PLCC"),
  BALL_GRID(
      Pins.GRID, 0.9, 1.5, 1.4, "BGA FBGA TFBGA LFBGA NFBGA UFBGA VFBGA CABGA CPG CSG FBG FGG FTG"),
  CHIP_SCALE(Pins.GRID, 0.4, 0.2, 0.6, "WLCSP DSBGA WLP CSP");

  private enum Pins {
    TWO_ROWS,
    FOUR_ROWS,
    GRID
  }

  private static final int SMALLEST_QFP = 7;
  private static final double WIDEST_NARROW_SOIC = 10.2;

  private final Pins pins;
  private final double pitch;

  /** The body's width for two rows; otherwise what the body adds to its pins. */
  private final double extra;

  private final double height;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<String> names;

  Family(Pins pins, double pitch, double extra, double height, String names) {
    this.pins = pins;
    this.pitch = pitch;
    this.extra = extra;
    this.height = height;
    this.names = Set.of(names.split(" ", -1));
  }

  /** With only a height when the name gives no number of pins. */
  static PackageData read(List<String> words) {
    PackageData found = PackageData.NONE;
    for (int at = 0; at < words.size(); at++) {
      for (Family family : values()) {
        if (family.names.contains(words.get(at))) {
          int count = family.pinsAt(words, at + 1);
          count = count > 0 ? count : family.pinsAt(words, at - 1);
          if (count > 0) {
            return family.withPins(count, words.contains("W") || words.contains("WIDE"));
          }
          found = found.orElse(PackageData.NONE.withHeight(family.height));
        }
      }
    }
    return found;
  }

  private int pinsAt(List<String> words, int at) {
    String word = at >= 0 && at < words.size() ? words.get(at) : "";
    if (word.isEmpty() || word.length() > 4 || !Character.isDigit(word.charAt(0))) {
      return 0;
    }
    int count = Integer.parseInt(word);
    int most = pins == Pins.GRID ? 2500 : pins == Pins.FOUR_ROWS ? 304 : extra <= 3 ? 24 : 100;
    // TSOP-5 and TSOP-6 are SOT-23 bodies, and PLCC-4 is an LED.
    int fewest = this == MEMORY || this == CHIP_CARRIER ? 20 : 4;
    // In QFN50P... the number is a pitch.
    boolean isPitch =
        at + 2 < words.size()
            && words.get(at + 1).equals("P")
            && count >= 35
            && words.get(at + 2).matches("\\d{3,}");
    return count >= fewest && count <= most && !isPitch ? count : 0;
  }

  private PackageData withPins(int count, boolean wide) {
    double length =
        switch (pins) {
          case TWO_ROWS -> Math.ceil(count / 2.0) * pitch;
          case FOUR_ROWS -> Math.ceil(count / 4.0) * pitch + extra;
          case GRID -> Math.ceil(Math.sqrt(count)) * pitch + extra;
        };
    length = Math.rint(Math.max(length, this == QUAD_LEADED ? SMALLEST_QFP : 0) * 10) / 10;
    boolean widened = this == SMALL_OUTLINE && (wide || length > WIDEST_NARROW_SOIC);
    double width = pins != Pins.TWO_ROWS ? length : widened ? WIDE_OUTLINE.extra : extra;
    return PackageData.NONE.withBody(length, width).withHeight(height);
  }
}
