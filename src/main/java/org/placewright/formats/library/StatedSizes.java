package org.placewright.formats.library;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a body size that a name spells out in millimetres. */
final class StatedSizes {
  private static final String NUMBER = "(\\d{1,2}(?:\\.\\d{1,3})?)";

  /** {@code 1608Metric} and {@code EIA-7343-31}, in tenths. */
  private static final Pattern METRIC_CODE =
      Pattern.compile("(?<!\\d)(\\d\\d)(\\d\\d)[_ ]?METRIC|EIA-(\\d\\d)(\\d\\d)-(\\d\\d)(?!\\d)");

  /** {@code DFN3030}, in tenths. */
  private static final Pattern DFN_CODE = Pattern.compile("DFN(\\d\\d)(\\d\\d)(?![\\dPX])");

  /** EasyEDA's {@code L4.9-W3.9}. */
  private static final Pattern LENGTH_WIDTH =
      Pattern.compile("(?<![A-Z])L" + NUMBER + "(?:MM)?[-_]W" + NUMBER);

  /** {@code 3.9x4.9mm}, but not the size of a pad or of the exposed pad. */
  private static final Pattern PAIR =
      Pattern.compile(
          "(?<![\\d.X]|EP|PAD|MASK|LAYOUT)"
              + NUMBER
              + "(?:MM)? ?[X×*] ?"
              + NUMBER
              + "(?:[XH]"
              + NUMBER
              + ")?(?!\\d)( ?MM)?");

  private static final Pattern HEIGHT = Pattern.compile("[-_]H" + NUMBER + "(?:MM|[-_]|$)");
  private static final Pattern CAN = Pattern.compile("CP?_ELEC|CAP_?ELEC");

  /** Names in which {@code 4x4} is a size and not a count of pins. */
  private static final Pattern SIZED_KINDS =
      Pattern.compile("[QD]FN|LCC|SON|QFP|LGA|XTAL|CRYSTAL|OSC|IND|ELEC|WS28");

  private static final double SMALLEST_SIDE = 0.2;

  private StatedSizes() {}

  /** The name must be in upper case. */
  static PackageData read(String name) {
    Matcher code = METRIC_CODE.matcher(name);
    if (code.find()) {
      int first = code.group(1) == null ? 3 : 1;
      return body(number(code, first) / 10, number(code, first + 1) / 10)
          .withHeight(code.group(5) == null ? null : number(code, 5) / 10);
    }
    Matcher dfn = DFN_CODE.matcher(name);
    if (dfn.find()) {
      return body(number(dfn, 1) / 10, number(dfn, 2) / 10);
    }
    Matcher sides = LENGTH_WIDTH.matcher(name);
    PackageData body = sides.find() ? body(number(sides, 1), number(sides, 2)) : pair(name);
    if (name.startsWith("CAP-SMD_BD") && height(name) == null) {
      // A can is about as tall as it is wide.
      return body.withHeight(body.width());
    }
    return body.length() == null || body.height() != null ? body : body.withHeight(height(name));
  }

  private static PackageData pair(String name) {
    Matcher pair = PAIR.matcher(name);
    while (pair.find()) {
      double first = number(pair, 1);
      double second = number(pair, 2);
      boolean measured = pair.group(4) != null || pair.group().contains(".");
      // 1x12mm is one coin cell, and 2x05 a header's pins.
      boolean counted = (pair.group(1).equals("1") && second > 2) || pair.group(2).matches("0\\d+");
      if (counted || !(measured || SIZED_KINDS.matcher(name).find())) {
        continue;
      }
      if (CAN.matcher(name).find()) {
        return body(first, first).withHeight(second > 0 ? second : null);
      }
      boolean hasHeight = pair.group(3) != null && number(pair, 3) > 0;
      return body(first, second).withHeight(hasHeight ? number(pair, 3) : null);
    }
    return PackageData.NONE;
  }

  private static @Nullable Double height(String name) {
    Matcher height = HEIGHT.matcher(name);
    return height.find() && number(height, 1) > 0 ? number(height, 1) : null;
  }

  private static PackageData body(double side, double otherSide) {
    return Math.min(side, otherSide) < SMALLEST_SIDE
        ? PackageData.NONE
        : PackageData.NONE.withBody(side, otherSide);
  }

  private static double number(Matcher matcher, int group) {
    return Double.parseDouble(matcher.group(group));
  }
}
