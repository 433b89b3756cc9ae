package org.placewright.formats.centroid;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.library.PackageData;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Interprets the cells of a placement table, the same way for every format. */
final class LayoutReader {
  private static final int LONGEST_TEXT = 1000;
  private static final double LARGEST_ANGLE = 720;
  private static final double LARGEST_SIZE = 500;
  private static final Set<String> FOOTER_WORDS =
      Set.of("END", "TOTAL", "TOTALS", "SUM", "COUNT", "NOTE", "NOTES", "GENERATED", "PAGE");

  private final String file;
  private final Layout layout;
  private final List<String> notes = new ArrayList<>();
  private final boolean hasSmdFlag;

  /** A column of sizes has few different cells. */
  private final Map<Column, Map<String, Optional<Double>>> sizes = new EnumMap<>(Column.class);

  private LayoutReader(String file, Layout layout) {
    this.file = file;
    this.layout = layout;
    this.hasSmdFlag = Words.key(layout.headingOf(Column.MOUNTING)).startsWith("sm");
  }

  static Centroids read(String file, Layout layout, ReadOptions options) {
    return new LayoutReader(file, layout).read(options);
  }

  private Centroids read(ReadOptions options) {
    List<Row> rows = withoutRemarks();
    if (rows.isEmpty()) {
      throw new BadInputException(file + ": the table has no rows; export the placements again");
    }
    rows.forEach(this::requireShape);
    if (!layout.columns().has(Column.ROTATION)) {
      notes.add("No rotation column was found, so every angle is 0; name it with --columns.");
    }
    List<Point> points = new Coordinates(file, layout, rows).resolve(options.unit(), notes);
    Sides sides = new Sides(file, layout, options.side(), notes);
    List<Component> components = new ArrayList<>(rows.size());
    for (Row row : rows) {
      components.add(component(row, points.get(components.size()), sides.of(row)));
    }
    return new Centroids(layout.dialect(), components, Optional.empty(), notes);
  }

  private List<Row> withoutRemarks() {
    Optional<Unit> unit = Title.unit(layout.title());
    List<Row> rows = new ArrayList<>(layout.rows().size());
    List<String> commentedOut = new ArrayList<>();
    for (Row row : layout.rows()) {
      if (!isRemark(row)) {
        rows.add(row);
      } else if (hasPosition(row) && isComment(row)) {
        commentedOut.add(Integer.toString(row.line()));
      } else if (unit.isPresent() && !Title.unit(row.text()).or(() -> unit).equals(unit)) {
        throw error(row, "the unit changes here; keep the two exports in separate files");
      }
    }
    if (!commentedOut.isEmpty()) {
      notes.add("Commented out, so not read: line " + Words.some(commentedOut) + ".");
    }
    return rows;
  }

  private boolean hasPosition(Row row) {
    return Quantity.isNumber(layout.cell(row, Column.X))
        && Quantity.isNumber(layout.cell(row, Column.Y));
  }

  /** Only a reference can be commented out: a first column of items may well read "#1". */
  private boolean isComment(Row row) {
    return (row.cell(0).startsWith("#") || row.cell(0).startsWith("//"))
        && (layout.columns().index(Column.REF) == 0 || !hasPosition(row));
  }

  /** A comment, a rule, a total or the heading again. A row that may be a part is never one. */
  private boolean isRemark(Row row) {
    String first = row.cell(0);
    String x = layout.cell(row, Column.X);
    if (isComment(row)) {
      return true;
    }
    if (hasPosition(row)) {
      return first.equalsIgnoreCase("total");
    }
    List<String> words = Words.of(row.text());
    return words.isEmpty()
        || FOOTER_WORDS.contains(words.get(0))
        || (!x.isEmpty() && x.equalsIgnoreCase(layout.headingOf(Column.X)))
        || isSentence(row, words);
  }

  /** Prose in one cell, or spread over several where spaces separate them. */
  private static boolean isSentence(Row row, List<String> words) {
    long numbers = words.stream().filter(word -> Character.isDigit(word.charAt(0))).count();
    boolean startsLikeRef = words.size() > 1 && row.cell(0).matches("(?s)[A-Za-z]++\\d.*");
    return row.width() == 1 && row.cell(0).contains(" ") && !startsLikeRef && numbers < 4;
  }

  private void requireShape(Row row) {
    int columns = layout.heading().cells().size();
    boolean endsInProse = layout.columns().index(Column.DESCRIPTION) == columns - 1;
    if (columns > 0 && row.width() > columns && !endsInProse) {
      throw error(
          row,
          row.width()
              + " cells under "
              + columns
              + " headings; put quotes around any cell that holds the separator");
    }
  }

  private Component component(Row row, Point position, Side side) {
    String nozzle = text(row, Column.NOZZLE);
    PackageData stated =
        PackageData.NONE
            .withNozzle(nozzle.isEmpty() ? null : nozzle)
            .withTapeWidth(size(row, Column.TAPE_WIDTH))
            .withHeight(size(row, Column.HEIGHT));
    // A prepared row's text is its identity, spaces and all, unless the whole file is padded.
    boolean exact = !nozzle.isEmpty() && nozzle.equals(untrimmed(row, Column.NOZZLE));
    PartText part =
        exact
            ? PartText.of(untrimmed(row, Column.VALUE), untrimmed(row, Column.PACKAGE))
            : partText(row);
    return new Component(
        row.line(), text(row, Column.REF), part, position, angle(row), side, mounting(row), stated);
  }

  private PartText partText(Row row) {
    String value = text(row, Column.VALUE);
    String packageName = text(row, Column.PACKAGE);
    String number = text(row, Column.PART_NUMBER);
    if (value.equalsIgnoreCase("(unknown)")) {
      value = "";
    }
    String device = text(row, Column.DEVICE);
    if (value.isEmpty()) {
      value = number.isEmpty() && !device.equals(packageName) ? device : number;
    }
    String description = layout.cell(row, Column.DESCRIPTION);
    return new PartText(
        value,
        packageName,
        number,
        description.substring(0, Math.min(description.length(), LONGEST_TEXT)));
  }

  private Mounting mounting(Row row) {
    if (layout.columns().marksDoNotPlace(row)) {
      return Mounting.DO_NOT_PLACE;
    }
    String cell = layout.cell(row, Column.MOUNTING);
    if (cell.isEmpty()) {
      return Mounting.UNSTATED;
    }
    return hasSmdFlag ? Mounting.ofSmdFlag(cell) : Mounting.named(cell);
  }

  private double angle(Row row) {
    if (!layout.columns().has(Column.ROTATION)) {
      return 0;
    }
    String cell = layout.cell(row, Column.ROTATION);
    // Eagle writes R90 for 90 degrees.
    Quantity angle = Quantity.parse(cell.startsWith("R") ? cell.substring(1) : cell);
    if (angle == null || !angle.isAngle() || Math.abs(angle.value()) > LARGEST_ANGLE) {
      throw badCell(row, Column.ROTATION, "an angle in degrees from -720 to 720");
    }
    return angle.value();
  }

  private @Nullable Double size(Row row, Column column) {
    String cell = layout.cell(row, column);
    if (cell.isEmpty()) {
      return null;
    }
    return sizes
        .computeIfAbsent(column, key -> new HashMap<>())
        .computeIfAbsent(cell, key -> Optional.ofNullable(size(row, column, cell)))
        .orElse(null);
  }

  private @Nullable Double size(Row row, Column column, String cell) {
    Quantity size = Quantity.parse(cell);
    Optional<Unit> unit =
        Unit.named(size == null ? "" : size.suffix())
            .or(() -> Unit.named(Columns.unitOf(layout.headingOf(column))));
    double millimetres = size == null ? -1 : unit.orElse(Unit.MM).toMillimetres(size.value());
    boolean usable = millimetres > 0 && millimetres <= LARGEST_SIZE;
    if (column == Column.HEIGHT) {
      // CAD tools write 0 for a height they lack, and a bare number in whatever unit they use.
      return usable && (unit.isPresent() || layout.columns().has(Column.NOZZLE))
          ? millimetres
          : null;
    }
    if (!usable) {
      throw badCell(row, column, "a width in mm, above 0 and at most 500");
    }
    return millimetres;
  }

  private String text(Row row, Column column) {
    return Words.trim(untrimmed(row, column));
  }

  private String untrimmed(Row row, Column column) {
    String cell = row.untrimmed(layout.columns().index(column));
    if (cell.length() > LONGEST_TEXT) {
      throw error(row, "the " + column.label() + " is over the limit of 1000 characters");
    }
    if (cell.indexOf('\n') >= 0 && cell.split(",|;|\t", -1).length >= row.cells().size()) {
      throw error(row, "a quote opened here swallows the next rows; close it or remove it");
    }
    return cell;
  }

  private BadInputException badCell(Row row, Column column, String wanted) {
    String cell = layout.cell(row, column);
    return error(
        row,
        "the "
            + column.label()
            + " of "
            + Words.quote(layout.cell(row, Column.REF))
            + (cell.isEmpty() ? " is missing" : " is " + Words.quote(cell))
            + "; write "
            + wanted);
  }

  private BadInputException error(Row row, String message) {
    return BadInputException.at(file, row.line(), message);
  }
}
