package org.placewright.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.placewright.formats.text.Words;

/** The ways in which cells say yes, no and "do not place". */
public final class Marks {
  private static final Set<String> YES =
      Set.of("yes", "y", "true", "1", "x", "ja", "oui", "wahr", "是");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "nein", "non", "falsch", "否");
  private static final Set<String> ABBREVIATIONS =
      Set.of("DNP", "DNM", "DNI", "DNF", "DNS", "DNL", "NOPOP", "NOSTUFF", "NOFIT", "UNFITTED");

  /** These also occur inside part names, as NP0 and a switch's NC do, so count only alone. */
  private static final Set<String> ALONE = Set.of("nc", "nf", "nm", "np", "ni", "nu", "不贴");

  private static final List<String> ENDINGS = List.of("(NC)", "(NF)", "(NM)", "/NC", "/NM");

  private static final Set<String> VERBS =
      Set.of(
          "PLACE",
          "PLACED",
          "POPULATE",
          "POPULATED",
          "POP",
          "MOUNT",
          "MOUNTED",
          "FIT",
          "FITTED",
          "INSTALL",
          "INSTALLED",
          "STUFF",
          "STUFFED",
          "LOAD",
          "LOADED",
          "ASSEMBLE",
          "ASSEMBLED");

  private Marks() {}

  public static boolean isYes(String cell) {
    return YES.contains(Words.key(cell));
  }

  public static boolean isNo(String cell) {
    return NO.contains(Words.key(cell));
  }

  /** Whether a value or a remark holds a do-not-place mark, such as {@code 10k_DNP}. */
  public static boolean saysDoNotPlace(String text) {
    if (ALONE.contains(Words.key(text)) && !text.equals("nF")) {
      return true;
    }
    String upper = text.toUpperCase(Locale.ROOT);
    for (String ending : ENDINGS) {
      if (upper.endsWith(ending) || upper.startsWith("NC/")) {
        return !upper.contains("NO/") && !upper.contains("/NO");
      }
    }
    String previous = "";
    int start = 0;
    for (int i = 0; i <= upper.length(); i++) {
      if (i < upper.length() && Character.isLetterOrDigit(upper.charAt(i))) {
        continue;
      }
      String word = upper.substring(start, i);
      start = i + 1;
      if (ABBREVIATIONS.contains(word) || isNegatedVerb(previous, word)) {
        return true;
      }
      previous = word.isEmpty() ? previous : word;
    }
    return false;
  }

  /** A description counts only if it begins with the mark: "no load" may be about a current. */
  public static boolean describesDoNotPlace(String description) {
    List<String> words = Words.of(description.substring(0, Math.min(description.length(), 30)));
    return !words.isEmpty()
        && (ABBREVIATIONS.contains(words.get(0))
            || (words.size() > 2
                && words.get(0).equals("DO")
                && isNegatedVerb(words.get(1), words.get(2))));
  }

  private static boolean isNegatedVerb(String previous, String word) {
    return ((previous.equals("NOT") || previous.equals("NO")) && VERBS.contains(word))
        || (word.startsWith("DONOT") && VERBS.contains(word.substring("DONOT".length())));
  }
}
