package org.placewright.support;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers with their units, and lists, as messages and reports show them. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;

  private Wording() {}

  /** "12,345" */
  public static String whole(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  /** "1 trip", "1,200 trips" */
  public static String count(double value, String noun) {
    return whole(value) + " " + noun + (Math.round(value) == 1 ? "" : "s");
  }

  /** "R1, R2 and 12 more": the first few names, and how many more there are. */
  public static String some(Collection<?> names, int most) {
    String first =
        names.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
    return names.size() > most ? first + " and " + whole(names.size() - most) + " more" : first;
  }

  /** Users' text, short enough to quote. */
  public static String brief(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  /** "1,234.5", or "8" for a whole number. */
  public static String tenths(double value) {
    return String.format(Locale.ROOT, "%,.1f", value + 0.0).replaceFirst("\\.0$", "");
  }

  /** "41.20 s", for cycle times. */
  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%,.2f s", seconds);
  }

  /** "41.2 s", "12 min 05 s" or "3 h 07 min", for batch times. */
  public static String duration(double seconds) {
    if (seconds < 0) {
      return "−" + duration(-seconds);
    }
    long whole = Math.round(seconds);
    if (whole < 60) {
      return tenths(seconds) + " s";
    }
    if (whole < 3600) {
      return String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60);
    }
    long minutes = Math.round(seconds / 60);
    return String.format(Locale.ROOT, "%,d h %02d min", minutes / 60, minutes % 60);
  }

  /** "12.5%" for 0.125. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", Math.round(1000 * share) / 10.0).replace("-", "−");
  }

  /** A part of a whole in percent; none of nothing is 0%. */
  public static String percent(double part, double whole) {
    return percent(whole == 0 ? 0 : part / whole);
  }
}
