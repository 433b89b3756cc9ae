package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.Side;
import org.placewright.formats.centroid.Dialect;
import org.placewright.formats.text.Words;

/**
 * Every row of a file on both sides, in file order, neither mirrored nor shifted.
 *
 * @param notes what was assumed in reading it
 */
public record Listing(Dialect dialect, List<Entry> entries, List<String> notes) {
  public Listing {
    entries = List.copyOf(entries);
    notes = List.copyOf(notes);
  }

  public List<Entry> on(Side side) {
    return entries.stream().filter(entry -> entry.component().side() == side).toList();
  }

  /** As in "58 parts of 21 types; left out: 3 fiducial, 1 do not place". */
  public String summary(Side side) {
    List<Entry> placed = on(side).stream().filter(Entry::isPlaced).toList();
    long types = placed.stream().map(entry -> entry.part().id()).distinct().count();
    Map<Skip, Integer> counts = new EnumMap<>(Skip.class);
    on(side).forEach(e -> e.skipped().ifPresent(skip -> counts.merge(skip, 1, Integer::sum)));
    List<String> leftOut = new ArrayList<>();
    counts.forEach((skip, count) -> leftOut.add(count + " " + skip.reason()));
    return Words.count(placed.size(), "part")
        + " of "
        + Words.count(types, "type")
        + (leftOut.isEmpty() ? "" : "; left out: " + String.join(", ", leftOut));
  }
}
