package org.placewright.formats.bom;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Expands cells such as {@code C1, C4-C7 C9..12}, in upper case. */
final class References {
  private static final Pattern DASH = Pattern.compile(" ?(?:[-–—~…]|\\.{2,3}| TO ) ?");
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]++");
  private static final Pattern SEPARATORS = Pattern.compile("[ ,;|，、]++");
  private static final Pattern RANGE = Pattern.compile("(.{0,40}?\\D)(\\d{1,7})-(\\1|)(\\d{1,7})");
  private static final int MOST = 2_000_000;

  private final String file;
  private final Set<String> onBoard;
  private int count;

  /** A name on the board is taken as it is, even if it looks like a range. */
  References(String file, Set<String> onBoard) {
    this.file = file;
    this.onBoard = onBoard;
  }

  List<String> in(String cell, int line) {
    String text = SPACES.matcher(cell.toUpperCase(Locale.ROOT)).replaceAll(" ");
    List<String> refs = new ArrayList<>();
    if (onBoard.contains(text)) {
      return List.of(text);
    }
    for (String word : SEPARATORS.split(text, -1)) {
      if (onBoard.contains(word)) {
        refs.add(word);
      }
    }
    for (String word : SEPARATORS.split(DASH.matcher(text).replaceAll("-"), -1)) {
      Matcher range = RANGE.matcher(word);
      if (onBoard.contains(word) || word.isEmpty()) {
        continue;
      }
      if (range.matches()) {
        expand(range, line, refs);
      } else {
        refs.add(word);
      }
    }
    return refs.stream().distinct().toList();
  }

  private void expand(Matcher range, int line, List<String> refs) {
    int first = Integer.parseInt(range.group(2));
    int last = Integer.parseInt(range.group(4));
    if (last < first && range.group(3).isEmpty()) {
      // J10-1 is a name, not a range.
      refs.add(range.group());
      return;
    }
    count += Math.abs(last - first) + 1;
    if (last < first || count > MOST) {
      throw BadInputException.at(
          file,
          line,
          "the range "
              + Words.quote(range.group())
              + (last < first ? " runs backward" : " passes the limit of " + MOST + " references")
              + "; write it as in R1-R5");
    }
    for (int number = first; number <= last; number++) {
      String digits = Integer.toString(number);
      String zeros = "0".repeat(Math.max(0, range.group(2).length() - digits.length()));
      refs.add(range.group(1) + zeros + digits);
    }
  }
}
