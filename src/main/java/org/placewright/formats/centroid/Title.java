package org.placewright.formats.centroid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.placewright.board.Side;
import org.placewright.formats.text.Words;

/** What the lines above a table state. */
final class Title {
  /** The words that lead up to a unit: "Unit = mm", "Units used: mil", "X,Y in mils". */
  private static final Set<String> UNIT_LEADS =
      Set.of("UNIT", "UNITS", "UUNITS", "Y", "XY", "COORDINATES", "DIMENSIONS");

  private static final Set<String> FILLERS = Set.of("USED", "ARE", "IN", "IS");

  private Title() {}

  static Optional<Unit> unit(String title) {
    for (String line : title.lines().filter(text -> !isPath(text)).toList()) {
      List<String> words = Words.of(line);
      for (int i = 0; i + 1 < words.size(); i++) {
        if (UNIT_LEADS.contains(words.get(i))) {
          Optional<Unit> unit = unitFrom(words, i + 1, !words.get(i).contains("UNIT"));
          if (unit.isPresent()) {
            return unit;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** From a line such as "Side : bottom". */
  static Optional<Side> side(String title) {
    for (String line : title.lines().filter(text -> !isPath(text)).toList()) {
      List<String> words = Words.of(line);
      int at = Math.max(words.indexOf("SIDE"), words.indexOf("LAYER"));
      if (at >= 0 && words.size() <= 4) {
        return Sides.named(line);
      }
    }
    return Optional.empty();
  }

  private static Optional<Unit> unitFrom(List<String> words, int from, boolean inIsFiller) {
    int at = from;
    while (at + 1 < words.size() && FILLERS.contains(words.get(at))) {
      at++;
    }
    Optional<Unit> unit = Unit.named(words.get(at));
    if (words.get(at).equals("IN") && inIsFiller) {
      return Optional.empty();
    }
    // "Unit = in, Angle = deg": the filler was the unit.
    boolean inches = !inIsFiller && words.get(from).equals("IN") && words.get(at).equals("ANGLE");
    return inches ? Optional.of(Unit.INCH) : unit;
  }

  private static boolean isPath(String line) {
    return line.contains("\\") || line.contains(":/");
  }
}
