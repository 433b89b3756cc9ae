package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.library.PackageLibrary;

/** Gives each row its own reference, its part, and the reason to leave it out if there is one. */
final class Lister {
  /** How far outside a known outline a part's centre may lie, as an edge connector's does. */
  static final double OVERHANG = 10;

  private final Set<String> written = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final Set<Site> sites = new HashSet<>();

  private record Site(String ref, Side side, Point position) {}

  private Lister(List<Component> rows) {
    rows.forEach(row -> written.add(row.ref()));
  }

  static List<Entry> entries(
      String file, List<Component> rows, Orientation orientation, BoardSettings settings) {
    PackageLibrary library = PackageLibrary.of(settings.packages());
    PartCatalogue catalogue = new PartCatalogue(file, rows, library);
    Predicate<Point> isParked = parkedTest(rows, orientation, settings);
    Overrides overrides = new Overrides(settings);
    RowKinds kinds = new RowKinds();
    Lister lister = new Lister(rows);
    List<Entry> entries = new ArrayList<>(rows.size());
    for (Component row : rows) {
      PartCatalogue.Item item = catalogue.of(row);
      String ref = lister.uniqueRef(row);
      boolean parked = !row.isPrepared() && isParked.test(orientation.fromTop(row));
      Optional<Skip> skip = kinds.of(row, item.known());
      if (skip.isEmpty() && !row.isPrepared()) {
        skip = parked ? Optional.of(Skip.OFF_BOARD) : lister.namelessOrDuplicate(row);
      }
      skip = overrides.apply(row.ref(), ref, skip);
      entries.add(new Entry(row, ref, item.part(), item.known(), item.correction(), parked, skip));
    }
    overrides.requireAllUsed(file);
    return entries;
  }

  private static Predicate<Point> parkedTest(
      List<Component> rows, Orientation orientation, BoardSettings settings) {
    if (settings.origin().isPresent() && settings.boardSize().isPresent()) {
      Outline outline = new Outline(settings.origin().get(), settings.boardSize().get());
      return point -> !outline.contains(point, OVERHANG);
    }
    return rows.stream().allMatch(Component::isPrepared)
        ? point -> false
        : ParkedRows.among(rows.stream().map(orientation::fromTop).toList());
  }

  private Optional<Skip> namelessOrDuplicate(Component row) {
    if (row.ref().isEmpty()) {
      return Optional.of(Skip.NO_REFERENCE);
    }
    boolean first = sites.add(new Site(row.ref(), row.side(), row.position()));
    return first ? Optional.empty() : Optional.of(Skip.DUPLICATE);
  }

  private String uniqueRef(Component row) {
    String ref = row.ref().isEmpty() ? "line" + row.line() : row.ref();
    String key = row.side() + " " + ref;
    int count = repeats.merge(key, 1, Integer::sum);
    while (count > 1 && written.contains(ref + "#" + count)) {
      count = repeats.merge(key, 1, Integer::sum);
    }
    return count == 1 ? ref : ref + "#" + count;
  }
}
