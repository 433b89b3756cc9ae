package org.placewright.support;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Matches what people type with the names that the product knows. */
public final class Spelling {
  private Spelling() {}

  /** The word without case, hyphens, underscores and spaces. */
  public static String fold(String word) {
    StringBuilder folded = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (letter != '-' && letter != '_' && letter != ' ') {
        folded.append(Character.toLowerCase(letter));
      }
    }
    return folded.toString();
  }

  /** The known name that differs from the word only in what {@link #fold} drops. */
  public static Optional<String> match(String word, Collection<String> known) {
    if (known.contains(word)) {
      return Optional.of(word);
    }
    String folded = fold(word);
    return known.stream().filter(name -> fold(name).equals(folded)).findFirst();
  }

  /** A constant as files and options spell it: {@code FULL_LOAD} is {@code full-load}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A sentence that offers the nearest known name, or else all of them. */
  public static String advice(String word, Collection<String> known) {
    String typed = fold(word.substring(0, Math.min(word.length(), 60)));
    String nearest = "";
    int least = 1 + Math.max(1, typed.length() / 3);
    for (String name : known) {
      String folded = fold(name);
      boolean shortened =
          Math.min(typed.length(), folded.length()) >= 4
              && (typed.startsWith(folded) || folded.startsWith(typed));
      int distance = Math.min(edits(typed, folded), shortened ? 1 : Integer.MAX_VALUE);
      if (distance < least && distance < typed.length()) {
        nearest = name;
        least = distance;
      }
    }
    return nearest.isEmpty()
        ? "Use one of: " + String.join(", ", known) + "."
        : "Did you mean '" + nearest + "'?";
  }

  /** Insertions, deletions, replacements and swaps of neighbours from one word to the other. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
