package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.placewright.board.PartId;
import org.placewright.board.Side;
import org.placewright.formats.centroid.Dialect;
import org.placewright.support.Wording;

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
    List<Entry> found = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      if (entry.component().side() == side) {
        found.add(entry);
      }
    }
    return found;
  }

  /** As in "58 parts of 21 types; left out: 3 fiducial, 1 do not place". */
  public String summary(Side side) {
    int placed = 0;
    Set<PartId> types = new HashSet<>();
    Map<Skip, Integer> counts = new EnumMap<>(Skip.class);
    for (Entry entry : on(side)) {
      if (entry.isPlaced()) {
        placed++;
        types.add(entry.part().id());
      } else {
        counts.merge(entry.skipped().orElseThrow(), 1, Integer::sum);
      }
    }
    List<String> leftOut = new ArrayList<>();
    counts.forEach((skip, count) -> leftOut.add(count + " " + skip.reason()));
    return Wording.count(placed, "part")
        + " of "
        + Wording.count(types.size(), "type")
        + (leftOut.isEmpty() ? "" : "; left out: " + String.join(", ", leftOut));
  }
}
