package org.placewright.formats.centroid;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.text.Words;

/**
 * A number as people and programs write it: {@code 5e-05}, {@code 1.234,5}, {@code 12 mil}.
 *
 * @param value with a lone point or comma taken as the decimal mark
 * @param mark the decimal mark, or 0 for none
 * @param mayBeThousands whether the mark could as well group digits, as in {@code 1,234}
 * @param suffix the unit after it, or empty
 */
record Quantity(double value, char mark, boolean mayBeThousands, String suffix) {
  private static final int LONGEST = 64;
  private static final int EXACT_DIGITS = 15;
  private static final char MINUS_SIGN = 0x2212;
  private static final char EN_DASH = 0x2013;
  private static final Set<String> DEGREES = Set.of("°", "º", "deg", "degree", "degrees");

  /** Null unless the whole cell is one finite number with at most a known unit. */
  static @Nullable Quantity parse(String written) {
    if (written.isEmpty() || written.length() > LONGEST) {
      return null;
    }
    Quantity plain = ofPlainDecimal(written);
    return plain != null ? plain : ofAnySpelling(Words.narrow(written));
  }

  /** The usual case, in one pass. Both terms of the division are exact, so it rounds correctly. */
  private static @Nullable Quantity ofPlainDecimal(String cell) {
    int length = cell.length();
    int first = cell.charAt(0) == '-' ? 1 : 0;
    int point = cell.indexOf('.');
    if (length > EXACT_DIGITS || length == first || point == length - 1) {
      return null;
    }
    long digits = 0;
    long scale = 1;
    for (int i = first; i < length; i++) {
      int digit = cell.charAt(i) - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
        scale *= point >= 0 && i > point ? 10 : 1;
      } else if (i != point) {
        return null;
      }
    }
    double value = (double) (first == 1 ? -digits : digits) / scale;
    return new Quantity(value, point < 0 ? 0 : '.', scale == 1000 && isGroupable(value), "");
  }

  private static boolean isGroupable(double value) {
    return Math.abs(value) >= 1 && Math.abs(value) < 1000;
  }

  private static @Nullable Quantity ofAnySpelling(String cell) {
    int end = cell.length();
    while (end > 0 && !isDigit(cell.charAt(end - 1)) && cell.charAt(end - 1) != '.') {
      end--;
    }
    String suffix = Words.trim(cell.substring(end)).toLowerCase(Locale.ROOT);
    if (!suffix.isEmpty() && Unit.named(suffix).isEmpty() && !DEGREES.contains(suffix)) {
      return null;
    }
    // A spreadsheet's leading apostrophe keeps a negative number from looking like a formula.
    String number = cell.substring(end > 0 && cell.charAt(0) == '\'' ? 1 : 0, end);
    return ofNumber(number.replace(MINUS_SIGN, '-').replace(EN_DASH, '-'), suffix);
  }

  static boolean isNumber(String cell) {
    return parse(cell) != null;
  }

  boolean isAngle() {
    return suffix.isEmpty() || DEGREES.contains(suffix);
  }

  private static @Nullable Quantity ofNumber(String number, String suffix) {
    int markAt = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (markAt >= 0 && number.indexOf(number.charAt(markAt)) != markAt) {
      return null;
    }
    StringBuilder plain = new StringBuilder(number.length());
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if (i == markAt) {
        plain.append('.');
      } else if (isDigit(c) || c == '-' || c == '+' || c == 'e' || c == 'E') {
        plain.append(c);
      } else if (!groupsDigits(number, i, markAt)) {
        return null;
      }
    }
    try {
      double value = Double.parseDouble(plain.toString());
      boolean lone = markAt > 0 && plain.length() == number.length();
      boolean thousands = lone && markAt == number.length() - 4 && isGroupable(value);
      char mark = markAt < 0 ? 0 : number.charAt(markAt);
      return Double.isFinite(value) ? new Quantity(value + 0.0, mark, thousands, suffix) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Whether the character is a thousands separator: after a digit and before exactly three. */
  private static boolean groupsDigits(String number, int at, int markAt) {
    char c = number.charAt(at);
    int end = at + 1;
    while (end < number.length() && isDigit(number.charAt(end))) {
      end++;
    }
    return (c == ',' || c == '.' || c == '\'' || c == '’' || Words.isSpace(c))
        && at > 0
        && isDigit(number.charAt(at - 1))
        && end == at + 4
        && (markAt < 0 || at < markAt);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
