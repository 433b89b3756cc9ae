package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.placewright.formats.text.Wildcard;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** The user's last word on which rows are placed. */
final class Overrides {
  private final List<Choice> place = new ArrayList<>();
  private final List<Choice> skip = new ArrayList<>();

  Overrides(BoardSettings settings) {
    settings.place().forEach(text -> place.add(new Choice("--place", text, kindNamed(text))));
    settings.skip().forEach(text -> skip.add(new Choice("--skip", text, Optional.empty())));
  }

  /** {@code --skip} wins over {@code --place}, so that it can make exceptions to a kind. */
  Optional<Skip> apply(String written, String unique, Optional<Skip> found) {
    boolean wanted = anyMatches(place, written, unique, found);
    if (anyMatches(skip, written, unique, found)) {
      return wanted || found.isEmpty() ? Optional.of(Skip.BY_REQUEST) : found;
    }
    return wanted ? Optional.empty() : found;
  }

  /** A pattern that matched nothing is a typing error, and would spoil the board unnoticed. */
  void requireAllUsed(String file) {
    for (List<Choice> choices : List.of(place, skip)) {
      for (Choice choice : choices) {
        if (!choice.used && choice.kind.isEmpty()) {
          throw new BadInputException(
              choice.option
                  + ": no reference in "
                  + file
                  + " matches "
                  + Words.quote(choice.text)
                  + "; 'placewright board' lists them");
        }
      }
    }
  }

  private static boolean anyMatches(
      List<Choice> choices, String written, String unique, Optional<Skip> found) {
    boolean any = false;
    for (Choice choice : choices) {
      boolean matches =
          choice.kind.isPresent()
              ? choice.kind.equals(found)
              : choice.pattern.matches(written) || choice.pattern.matches(unique);
      choice.used |= matches;
      any |= matches;
    }
    return any;
  }

  private static Optional<Skip> kindNamed(String text) {
    String key = Words.key(text);
    if (text.contains("*") || text.contains("?")) {
      return Optional.empty();
    }
    return Arrays.stream(Skip.values())
        .filter(
            kind ->
                key.equals(Words.key(kind.reason()))
                    || key.equals(Words.key(kind.reason()) + "s")
                    || (kind == Skip.DO_NOT_PLACE && key.equals("dnp")))
        .findFirst();
  }

  private static final class Choice {
    final String option;
    final String text;
    final Wildcard pattern;
    final Optional<Skip> kind;
    boolean used;

    Choice(String option, String text, Optional<Skip> kind) {
      this.option = option;
      this.text = text;
      this.pattern = new Wildcard(text);
      this.kind = kind;
    }
  }
}
