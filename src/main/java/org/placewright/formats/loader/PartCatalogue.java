package org.placewright.formats.loader;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.centroid.PartText;
import org.placewright.formats.library.Handling;
import org.placewright.formats.library.PackageData;
import org.placewright.formats.library.PackageLibrary;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Decides which rows share a reel, and how each part is handled. */
final class PartCatalogue {
  /** A part with what the listing says about it. */
  record Item(Part part, boolean known, double correction) {}

  private final String file;
  private final PackageLibrary library;
  private final Map<PartText, PartId> spelling = new HashMap<>();
  private final Map<PartId, Set<String>> numbers = new HashMap<>();
  private final Map<PartId, PackageData> stated = new HashMap<>();
  private final Map<PartId, Item> items = new HashMap<>();

  PartCatalogue(String file, List<Component> rows, PackageLibrary library) {
    this.file = file;
    this.library = library;
    Map<PartId, PartId> firstSpelling = new HashMap<>();
    for (Component row : rows) {
      PartText text = row.part();
      if (!row.isPrepared() && !spelling.containsKey(text)) {
        PartId folded = new PartId(fold(text.value()), fold(text.packageName()));
        PartId id = firstSpelling.computeIfAbsent(folded, key -> written(text));
        spelling.put(text, id);
        if (!text.partNumber().isEmpty()) {
          numbers.computeIfAbsent(id, key -> new TreeSet<>()).add(text.partNumber());
        }
      }
    }
    for (Component row : rows) {
      stated.merge(idOf(row), row.stated(), (earlier, later) -> agree(earlier, row));
    }
  }

  Item of(Component row) {
    return items.computeIfAbsent(idOf(row), id -> item(id, row.part()));
  }

  private Item item(PartId id, PartText text) {
    PackageData data =
        stated.getOrDefault(id, PackageData.NONE).orElse(library.lookUp(text.packageName()));
    // Only the bundled library reads hints: the user's patterns are written for package names.
    for (String hint : List.of(text.description(), text.value())) {
      if (!data.isEnough() && !hint.isEmpty()) {
        data = data.orElse(PackageLibrary.bundled().lookUp(hint));
      }
    }
    double correction = Objects.requireNonNullElse(data.rotation(), 0.0);
    return new Item(Handling.part(id, data), data.isEnough(), correction);
  }

  /** Two part numbers under one value, such as a 16 V and a 50 V capacitor, are two reels. */
  private PartId idOf(Component row) {
    PartText text = row.part();
    if (row.isPrepared()) {
      return written(text);
    }
    PartId id = spelling.getOrDefault(text, written(text));
    boolean several = numbers.getOrDefault(id, Set.of()).size() > 1;
    return several && !text.partNumber().isEmpty()
        ? new PartId((id.value() + " (" + text.partNumber() + ")").strip(), id.packageName())
        : id;
  }

  private PackageData agree(PackageData earlier, Component row) {
    PackageData merged = earlier.orElse(row.stated());
    PackageData reversed = row.stated().orElse(earlier);
    if (!Objects.equals(merged.nozzle(), reversed.nozzle())
        || !Objects.equals(merged.tapeWidth(), reversed.tapeWidth())) {
      throw BadInputException.at(
          file,
          row.line(),
          Words.quote(idOf(row).toString())
              + " has another nozzle or tape width on an earlier row; make them the same");
    }
    return merged;
  }

  private static PartId written(PartText text) {
    return new PartId(text.value(), text.packageName());
  }

  /** Makes the micro sign, the Greek mu and u alike, and both ohm signs. */
  private static String fold(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('μ', 'u');
      }
    }
    return text;
  }
}
