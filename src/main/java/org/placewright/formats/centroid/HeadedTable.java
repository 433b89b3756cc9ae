package org.placewright.formats.centroid;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.table.SpacedRows;
import org.placewright.formats.table.Table;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Any table with headings for the reference, x and y: separated, aligned, HTML or a workbook. */
public final class HeadedTable implements CentroidFormat {
  private static final Set<Dialect> USUALLY_MM =
      Set.of(Dialect.KICAD, Dialect.JLC, Dialect.LIBREPCB, Dialect.EAGLE);

  @Override
  public Optional<Centroids> read(InputFile file, ReadOptions options) {
    Map<Column, String> chosen = options.columns();
    return Tables.find(file, row -> isHeading(row, chosen))
        .map(table -> layout(requireHeadingFirst(file, table, chosen), chosen))
        .or(() -> aligned(file, chosen))
        .map(layout -> LayoutReader.read(file.name(), layout, options));
  }

  private static Optional<Layout> aligned(InputFile file, Map<Column, String> chosen) {
    if (Tables.isWorkbook(file)) {
      return Optional.empty();
    }
    SpacedRows lines = new SpacedRows(file.text().text());
    return Table.from(file.name(), lines, row -> isHeading(AlignedColumns.heading(row), chosen))
        .map(
            words -> {
              Row heading = AlignedColumns.heading(words.heading());
              AlignedColumns columns = new AlignedColumns(heading, Columns.of(heading, chosen));
              return layout(new Table(words.title(), heading, columns.align(words.rows())), chosen);
            });
  }

  /** Sorting a sheet can carry the heading into the middle, and the rows above would be lost. */
  private static Table requireHeadingFirst(
      InputFile file, Table table, Map<Column, String> chosen) {
    Columns columns = Columns.of(table.heading(), chosen);
    for (Row row : table.title()) {
      if (Quantity.isNumber(columns.cell(row, Column.X))
          && Quantity.isNumber(columns.cell(row, Column.Y))
          && !isComment(row)) {
        throw BadInputException.at(
            file.name(),
            row.line(),
            "this row is above the heading on line "
                + table.heading().line()
                + "; move the heading to the top");
      }
    }
    return table;
  }

  private static boolean isHeading(Row row, Map<Column, String> chosen) {
    if (row.width() < 3) {
      return false;
    }
    Columns columns = Columns.of(row, chosen);
    String x = columns.cell(row, Column.X);
    return columns.has(Column.REF)
        && columns.has(Column.Y)
        && !x.isEmpty()
        && !Quantity.isNumber(x)
        && chosen.keySet().stream().allMatch(columns::has)
        && !isOnlyNumbered(chosen);
  }

  /** Then any line could pass for the heading, so the table is found by its first data row. */
  static boolean isOnlyNumbered(Map<Column, String> chosen) {
    return List.of(Column.REF, Column.X, Column.Y).stream()
        .allMatch(column -> Columns.isNumber(chosen.getOrDefault(column, "")));
  }

  private static Layout layout(Table table, Map<Column, String> chosen) {
    String title = Layout.titleOf(table.title());
    Dialect dialect = dialect(title, table.heading());
    Map<Column, String> choices = new EnumMap<>(Column.class);
    List<Row> rows = table.rows();
    if (dialect.equals(Dialect.GEDA)) {
      choices.put(Column.PACKAGE, "Description");
      // gEDA states its unit below the heading.
      title += "\n" + Layout.titleOf(rows.stream().takeWhile(HeadedTable::isComment).toList());
    }
    choices.putAll(chosen);
    Optional<Unit> usual = Optional.of(Unit.MM).filter(unit -> USUALLY_MM.contains(dialect));
    Columns columns = Columns.of(table.heading(), choices);
    String underX = rows.isEmpty() ? "" : Words.key(columns.cell(rows.get(0), Column.X));
    if (Unit.named(underX).isPresent()) {
      // A second heading row that holds the units.
      title = "Unit " + underX + "\n" + title;
      rows = rows.subList(1, rows.size());
    }
    return new Layout(dialect, title, table.heading(), columns, rows, usual);
  }

  private static boolean isComment(Row row) {
    return row.cell(0).startsWith("#");
  }

  private static Dialect dialect(String title, Row heading) {
    Set<String> names = new HashSet<>();
    heading.cells().forEach(cell -> names.add(Columns.withoutUnit(cell)));
    if (names.containsAll(List.of("ref", "posx", "posy"))) {
      return Dialect.KICAD;
    }
    if (Words.key(title).contains("altium") || names.containsAll(List.of("centerx", "comment"))) {
      return Dialect.ALTIUM;
    }
    if (names.contains("midx")) {
      return names.contains("padx") ? Dialect.PROTEL_LAYOUT : Dialect.JLC;
    }
    if (names.containsAll(List.of("topbottom", "description"))) {
      return Dialect.GEDA;
    }
    if (names.containsAll(List.of("positionx", "device", "designator"))) {
      return Dialect.LIBREPCB;
    }
    if (names.contains("symx") || names.contains("symbolx")) {
      return Dialect.ALLEGRO;
    }
    if (names.equals(Set.of("name", "x", "y", "angle", "value", "package"))) {
      return Dialect.EAGLE;
    }
    if (names.contains("partdecal")) {
      return Dialect.PADS;
    }
    return names.containsAll(List.of("refdes", "rotate")) ? Dialect.DIPTRACE : Dialect.TABLE;
  }
}
