package org.placewright.bridge.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.support.Decimals;

/** Writes and reads the numbers of G-code. */
public final class Gcode {
  private static final Pattern WORD = Pattern.compile("([A-Z]):?(-?\\d+(?:\\.\\d*)?|-?\\.\\d+)");

  private Gcode() {}

  /** Fixed-point in every locale: Marlin reads {@code 1.0E-4} as 1 and {@code 12,5} as 12. */
  public static String number(double value) {
    return Decimals.text(value, 4);
  }

  /** Puts a number in the place of {@code {name}}. Nothing but numbers ever enters a template. */
  public static String fill(String template, String name, double value) {
    return template.replace("{" + name + "}", number(value));
  }

  /** The first number after each letter, from text such as {@code X1.5 Y2} or {@code X:1.5}. */
  public static Map<Character, Double> words(String text) {
    Map<Character, Double> words = new LinkedHashMap<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.putIfAbsent(word.group(1).charAt(0), Double.parseDouble(word.group(2)));
    }
    return words;
  }
}
