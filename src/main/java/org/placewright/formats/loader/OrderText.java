package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.board.Precedence;
import org.placewright.formats.table.Table;
import org.placewright.formats.text.Wildcard;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Reads rules such as {@code U3,C* before SH1} and {@code SH* after *}. */
final class OrderText {
  private OrderText() {}

  /**
   * Every pair that the rules name, among the rows to place.
   *
   * @param all the rows of both sides; a pattern that matches none of them is a typing error
   */
  static List<Precedence> pairs(List<String> rules, List<Entry> placed, List<Entry> all) {
    Set<Precedence> pairs = new LinkedHashSet<>();
    for (String rule : rules) {
      List<String> words = List.of(rule.strip().split("[\\s,]+", -1));
      int at = keywordAt(rule, words);
      Set<String> left = matching(words.subList(0, at), placed, all);
      Set<String> right = matching(words.subList(at + 1, words.size()), placed, all);
      if (!left.isEmpty() && left.equals(right)) {
        throw new BadInputException(
            "--order: both halves of " + Words.quote(rule) + " name the same parts; change one");
      }
      // In "* before SH*" the shields are on both sides; they belong to the narrower one.
      if (left.size() > right.size()) {
        left.removeAll(right);
      } else {
        right.removeAll(left);
      }
      if ((long) left.size() * right.size() + pairs.size() > Table.MAX_ROWS) {
        throw new BadInputException(
            "--order: more than the limit of " + Table.MAX_ROWS + " pairs; narrow the patterns");
      }
      boolean before = words.get(at).equalsIgnoreCase("before");
      for (String one : left) {
        for (String other : right) {
          pairs.add(before ? new Precedence(one, other) : new Precedence(other, one));
        }
      }
    }
    return new ArrayList<>(pairs);
  }

  private static int keywordAt(String rule, List<String> words) {
    int[] found =
        IntStream.range(0, words.size())
            .filter(i -> List.of("before", "after").contains(Words.key(words.get(i))))
            .toArray();
    if (found.length != 1 || found[0] == 0 || found[0] == words.size() - 1) {
      throw new BadInputException(
          "--order: cannot use "
              + Words.quote(rule)
              + "; write one 'REFS before REFS' or 'REFS after REFS', as in 'U3,C* before SH1'");
    }
    return found[0];
  }

  private static Set<String> matching(List<String> patterns, List<Entry> placed, List<Entry> all) {
    Set<String> refs = new LinkedHashSet<>();
    for (String text : patterns) {
      Wildcard pattern = new Wildcard(text);
      if (all.stream().noneMatch(entry -> matches(pattern, entry))) {
        throw new BadInputException(
            "--order: no reference matches "
                + Words.quote(text)
                + "; 'placewright board' lists them");
      }
      placed.stream().filter(e -> matches(pattern, e)).forEach(e -> refs.add(e.ref()));
    }
    return refs;
  }

  private static boolean matches(Wildcard pattern, Entry entry) {
    return pattern.matches(entry.ref()) || pattern.matches(entry.component().ref());
  }
}
