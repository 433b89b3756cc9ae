package org.placewright.formats.library;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the sizes in an IPC-7351 land pattern name. They are in hundredths of a millimetre. */
final class IpcNames {
  /** Length, width and height, as in {@code QFN50P500X500X80-33N}. */
  private static final Pattern BODY =
      Pattern.compile("(?<![\\d.])([1-9]\\d{1,3})X([1-9]\\d{1,3})X([1-9]\\d{1,3})(?![\\d.]|MM)");

  /** Pitch, lead span, height and pins, as in {@code SOIC127P600X175-8N}. */
  private static final Pattern TWO_ROWS =
      Pattern.compile("([A-Z]{2})(\\d{2,3})P(\\d{3,4})X(\\d{2,3})[-_](\\d{1,3})");

  /** Length and width run together in tenths, then the height, as in {@code RESC1608X55N}. */
  private static final Pattern TWO_ENDS =
      Pattern.compile(
          "(?:RES|CAP|IND|DIO|LED|FUS|BEAD|THRM|VAR)(?:C|MP?|P|MELF)(\\d{4,6})(?:X(\\d{2,4}))?(?!\\d)"
              + "|SOD(?:FL)?(\\d{4})X(\\d{2,3})");

  /** Base and height of an electrolytic, as in {@code CAPAE830X1050N}. */
  private static final Pattern CAN = Pattern.compile("CAPAE(\\d{3,4})X(\\d{3,4})");

  /** The share of the lead span that a gull-wing package's body takes. */
  private static final double BODY_SHARE = 0.65;

  private static final double SMALLEST_SIDE = 0.2;

  private IpcNames() {}

  /** The name must be in upper case. */
  static PackageData read(String name) {
    Matcher body = BODY.matcher(name);
    if (body.find() && size(body, 1) >= 0.4 && size(body, 2) >= SMALLEST_SIDE) {
      return PackageData.NONE.withBody(size(body, 1), size(body, 2)).withHeight(size(body, 3));
    }
    Matcher rows = TWO_ROWS.matcher(name);
    if (rows.find()) {
      return twoRows(rows);
    }
    Matcher can = CAN.matcher(name);
    if (can.find()) {
      return PackageData.NONE.withBody(size(can, 1), size(can, 1)).withHeight(size(can, 2));
    }
    Matcher ends = TWO_ENDS.matcher(name);
    return ends.find() ? twoEnds(ends, ends.group(1) == null ? 3 : 1) : PackageData.NONE;
  }

  private static PackageData twoRows(Matcher name) {
    double across = Math.rint(size(name, 3) * BODY_SHARE * 10) / 10;
    int pins = Integer.parseInt(name.group(5));
    int perRow = pins <= 6 ? 3 : pins / 2;
    double along =
        name.group(1).equals("TO") ? across : Math.rint(perRow * size(name, 2) * 10) / 10;
    return PackageData.NONE.withBody(along, across).withHeight(size(name, 4));
  }

  private static PackageData twoEnds(Matcher name, int group) {
    String code = name.group(group);
    boolean hasHeight = name.group(group + 1) != null;
    // People also put inch codes after these prefixes: RESC0402, CAPC1206.
    if (!hasHeight && !code.matches("1005|1608|2012|3216|3225|3528|4532|5750|6032|6332|7343")) {
      return PackageData.NONE;
    }
    int split = (code.length() + 1) / 2;
    double length = Integer.parseInt(code.substring(0, split)) / 10.0;
    double width = Integer.parseInt(code.substring(split)) / 10.0;
    if (Math.min(length, width) < SMALLEST_SIDE) {
      return PackageData.NONE;
    }
    return PackageData.NONE
        .withBody(length, width)
        .withHeight(hasHeight ? size(name, group + 1) : null);
  }

  private static double size(Matcher name, int group) {
    return Math.max(1, Integer.parseInt(name.group(group))) / 100.0;
  }
}
