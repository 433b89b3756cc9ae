package org.placewright.formats.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.placewright.support.Wording;

/** Small operations on users' text. */
public final class Words {

  private static final int LONGEST_LIST = 8;
  private static final int FULL_WIDTH_SHIFT = 0xfee0;

  private Words() {}

  /** The runs of letters and of digits, in upper case: {@code Sot23-5} gives SOT, 23 and 5. */
  public static List<String> of(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= upper.length(); i++) {
      int kind = kind(upper.charAt(start));
      if (i == upper.length() || kind(upper.charAt(i)) != kind) {
        if (kind != 0) {
          words.add(upper.substring(start, i));
        }
        start = i;
      }
    }
    return words;
  }

  /** Only the letters and digits, in lower case: what is left to compare of a heading or a mark. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        key.append(Character.toLowerCase(text.charAt(i)));
      }
    }
    return key.toString();
  }

  /** Without the spaces around it, no-break and zero-width ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** With the full-width forms that East Asian keyboards type made plain ASCII. */
  public static String narrow(String text) {
    String plain = text;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > FULL_WIDTH_SHIFT + ' ' && c <= FULL_WIDTH_SHIFT + '~') {
        plain = plain.replace(c, (char) (c - FULL_WIDTH_SHIFT));
      }
    }
    return plain;
  }

  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff));
  }

  /** Safe for a terminal: control and direction characters become spaces. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      char c = safe.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        safe.setCharAt(i, ' ');
      }
    }
    return safe.toString();
  }

  /** For a message: printable, in quotes, and cut when long. */
  public static String quote(String text) {
    return "'" + printable(Wording.brief(text)) + "'";
  }

  /** For a message: the first few names, and how many more there are. */
  public static String some(Collection<String> names) {
    return printable(Wording.some(names, LONGEST_LIST));
  }

  private static int kind(char c) {
    return Character.isLetter(c) ? 1 : c >= '0' && c <= '9' ? 2 : 0;
  }
}
