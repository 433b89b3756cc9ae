package org.placewright.formats.centroid;

import java.util.List;
import java.util.Optional;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;

/**
 * A placement table as a format's own piece found it, before any cell is interpreted.
 *
 * @param title the text above the table, which may state the unit and the side
 * @param heading without cells when the format has none
 * @param usualUnit what the tool writes unless told otherwise, when the file need not say
 */
record Layout(
    Dialect dialect,
    String title,
    Row heading,
    Columns columns,
    List<Row> rows,
    Optional<Unit> usualUnit) {
  static final Row NO_HEADING = new Row(0, List.of());

  static String titleOf(List<Row> rows) {
    return String.join("\n", rows.stream().map(Row::text).toList());
  }

  String cell(Row row, Column column) {
    return columns.cell(row, column);
  }

  String headingOf(Column column) {
    return columns.cell(heading, column);
  }
}
