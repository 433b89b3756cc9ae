package org.placewright.formats.centroid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.table.Table;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** A table whose reference, x and y the user gives by column number. It may have no heading. */
public final class NumberedColumns implements CentroidFormat {
  @Override
  public Optional<Centroids> read(InputFile file, ReadOptions options) {
    Map<Column, String> chosen = options.columns();
    if (!HeadedTable.isOnlyNumbered(chosen)) {
      return Optional.empty();
    }
    Columns numbered = Columns.of(Layout.NO_HEADING, chosen);
    Optional<Table> table =
        Tables.findEvenIfSpaced(
            file,
            row ->
                Quantity.isNumber(numbered.cell(row, Column.X))
                    && Quantity.isNumber(numbered.cell(row, Column.Y)));
    return table.map(found -> LayoutReader.read(file.name(), layout(file, found, chosen), options));
  }

  private static Layout layout(InputFile file, Table table, Map<Column, String> chosen) {
    List<Row> title = table.title();
    Row above = title.isEmpty() ? Layout.NO_HEADING : title.get(title.size() - 1);
    boolean headed = above.width() >= table.heading().width();
    if (headed && above.cells().stream().map(Words::trim).anyMatch(Quantity::isNumber)) {
      throw BadInputException.at(
          file.name(), above.line(), "x or y is not a number; correct or delete the row");
    }
    Row heading = headed ? above : Layout.NO_HEADING;
    Columns columns = Columns.of(heading, chosen);
    List<Row> rows = table.headingAndRows();
    int width = Math.max(heading.width(), rows.stream().mapToInt(Row::width).max().orElse(0));
    chosen.forEach(
        (column, choice) -> {
          if (!columns.has(column) || columns.index(column) >= width) {
            throw new BadInputException(
                file.name() + ": there is no column " + Words.quote(choice) + "; check --columns");
          }
        });
    return new Layout(
        Dialect.TABLE, Layout.titleOf(title), heading, columns, rows, Optional.empty());
  }
}
