package org.placewright.support;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers cut to a few decimals, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Never -0.0. */
  public static double round(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale + 0.0;
  }

  /** Without exponent or trailing zeros. */
  public static String text(double value, int decimals) {
    return text(value, decimals, RoundingMode.HALF_EVEN);
  }

  public static String text(double value, int decimals, RoundingMode rounding) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, rounding)
        .stripTrailingZeros()
        .toPlainString();
  }
}
