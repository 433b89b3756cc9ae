package org.placewright.formats.yaml;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Numbers as they stand in the product's own files. */
public final class Numerals {
  /** Bounds that keep products and quotients of a file's numbers finite. */
  static final double LARGEST = 1e15;

  static final double SMALLEST = 1e-9;

  private static final int LONGEST = 100;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private Numerals() {}

  /** The shortest decimal that reads back as this number, with no exponent. */
  public static String format(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** NaN for what is no decimal. A comma is a decimal point unless it could mark thousands. */
  public static double parse(String written) {
    String text = written.replace('\u2212', '-').replace('\u00a0', ' ').strip();
    if (text.indexOf(',') >= 0 && !THOUSANDS.matcher(text).matches()) {
      text = text.replace(',', '.');
    }
    return text.length() <= LONGEST && DECIMAL.matcher(text).matches()
        ? Double.parseDouble(text)
        : Double.NaN;
  }
}
