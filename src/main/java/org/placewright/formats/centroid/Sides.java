package org.placewright.formats.centroid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.placewright.board.Side;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Marks;
import org.placewright.formats.table.Row;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** The side of each row: from its own cell, else from the title, the file's name or the user. */
final class Sides {
  private static final Set<String> TOP =
      Set.of(
          "TOP",
          "TOPLAYER",
          "TOPSIDE",
          "FRONT",
          "PRIMARY",
          "COMPONENT",
          "COMPOSANT",
          "DESSUS",
          "OBEN",
          "OBERSEITE",
          "顶层",
          "正面");
  private static final Set<String> BOTTOM =
      Set.of(
          "BOTTOM",
          "BOTTOMLAYER",
          "BOTTOMSIDE",
          "BOT",
          "BOTT",
          "BTM",
          "BACK",
          "SECONDARY",
          "SOLDER",
          "DESSOUS",
          "UNTEN",
          "UNTERSEITE",
          "底层",
          "背面");

  private final String file;
  private final Layout layout;
  private final Optional<Side> given;
  private final List<String> notes;
  private final Map<String, Side> known = new HashMap<>();

  Sides(String file, Layout layout, Optional<Side> given, List<String> notes) {
    this.file = file;
    this.layout = layout;
    this.given = given;
    this.notes = notes;
  }

  /** Reads a layer's name: {@code TopLayer}, {@code B.Cu}, {@code L8-BOTTOM}, {@code T}. */
  static Optional<Side> named(String layer) {
    List<String> words = Words.of(Words.narrow(layer.substring(0, Math.min(layer.length(), 200))));
    boolean top = words.stream().anyMatch(TOP::contains);
    boolean bottom = words.stream().anyMatch(BOTTOM::contains);
    if (top != bottom) {
      return Optional.of(top ? Side.TOP : Side.BOTTOM);
    }
    return switch (words.isEmpty() || top ? "" : words.get(0)) {
      case "T", "F" -> Optional.of(Side.TOP);
      // KiCad's first versions called the back "Copper".
      case "B", "COPPER", "CUIVRE" -> Optional.of(Side.BOTTOM);
      default -> Optional.empty();
    };
  }

  Side of(Row row) {
    boolean mirror = !layout.columns().has(Column.SIDE) && layout.columns().has(Column.MIRROR);
    String cell = layout.cell(row, mirror ? Column.MIRROR : Column.SIDE);
    return known.computeIfAbsent(cell, text -> mirror ? ofMirror(row, text) : ofLayer(row, text));
  }

  private Side ofMirror(Row row, String cell) {
    if (cell.isEmpty() || Marks.isNo(cell)) {
      return Side.TOP;
    }
    if (Marks.isYes(cell) || Set.of("m", "mirror", "mirrored").contains(Words.key(cell))) {
      return Side.BOTTOM;
    }
    return named(cell).orElseThrow(() -> unknown(row, cell));
  }

  private Side ofLayer(Row row, String cell) {
    Optional<Side> side = named(cell).or(() -> Title.side(layout.title()));
    if (side.isPresent()) {
      return side.get();
    }
    if (!cell.isEmpty()) {
      return ofOddLayer(cell).orElseThrow(() -> unknown(row, cell));
    }
    if (layout.rows().stream().anyMatch(r -> named(layout.cell(r, Column.SIDE)).isPresent())) {
      throw unknown(row, cell);
    }
    return ofWholeFile();
  }

  /** A layer of the user's own naming is settled by --side, if the file has no other. */
  private Optional<Side> ofOddLayer(String cell) {
    boolean alone =
        layout.rows().stream()
            .map(row -> layout.cell(row, Column.SIDE))
            .allMatch(layer -> layer.isEmpty() || layer.equals(cell));
    return alone ? given : Optional.empty();
  }

  private Side ofWholeFile() {
    int folderEnd = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
    List<String> words = Words.of(file.substring(folderEnd + 1));
    String extension = words.isEmpty() ? "" : words.get(words.size() - 1);
    if (extension.equals("MNT") || extension.equals("MNB")) {
      return extension.equals("MNT") ? Side.TOP : Side.BOTTOM;
    }
    if (given.isPresent()) {
      return given.get();
    }
    boolean bottom = words.stream().anyMatch(Set.of("BOTTOM", "BOT", "BTM", "BACK")::contains);
    notes.add(
        bottom
            ? "The file names no side. Taken as the bottom from its name; --side overrides this."
            : "The file names no side. Taken as the top; add --side bottom if it is not.");
    return bottom ? Side.BOTTOM : Side.TOP;
  }

  private BadInputException unknown(Row row, String cell) {
    return BadInputException.at(
        file,
        row.line(),
        "the side of "
            + Words.quote(layout.cell(row, Column.REF))
            + (cell.isEmpty() ? " is missing" : " is " + Words.quote(cell))
            + "; write top or bottom there, or use --side if the file holds one side only");
  }
}
