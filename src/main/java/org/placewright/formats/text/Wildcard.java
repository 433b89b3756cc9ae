package org.placewright.formats.text;

import java.util.Locale;

/**
 * A pattern for a whole name in any letter case: {@code *} is any text, {@code ?} one character.
 */
public final class Wildcard {
  private final String pattern;

  public Wildcard(String pattern) {
    this.pattern = pattern.strip().toUpperCase(Locale.ROOT);
  }

  /** Takes at most pattern times name steps, which a regular expression would not promise. */
  public boolean matches(String name) {
    String text = name.toUpperCase(Locale.ROOT);
    int p = 0;
    int t = 0;
    int star = -1;
    int starText = 0;
    while (t < text.length()) {
      char wanted = p < pattern.length() ? pattern.charAt(p) : 0;
      if (wanted == '*') {
        star = p++;
        starText = t;
      } else if (wanted == '?' || wanted == text.charAt(t)) {
        p++;
        t++;
      } else if (star >= 0) {
        p = star + 1;
        t = ++starText;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }
}
