package org.placewright.formats.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.placewright.support.BadInputException;

/**
 * A table found in a file. It has no blank rows.
 *
 * @param title the rows above the heading
 */
public record Table(List<Row> title, Row heading, List<Row> rows) {
  public static final int MAX_ROWS = 1_000_000;
  public static final int MAX_COLUMNS = 1_000;
  private static final int MAX_CELLS = 30_000_000;

  /** Blank ones included, of which a spreadsheet can save a million. */
  private static final int MAX_LINES = 5_000_000;

  /** How many rows that are not blank may stand above the heading. */
  public static final int MAX_TITLE_ROWS = 200;

  /** The table that starts at the first heading among these rows, read only as far as needed. */
  public static Optional<Table> from(String file, Iterator<Row> source, Predicate<Row> isHeading) {
    List<Row> title = new ArrayList<>();
    while (source.hasNext() && title.size() <= MAX_TITLE_ROWS) {
      Row row = next(file, source);
      if (row.width() == 0) {
        continue;
      }
      if (row.width() <= MAX_COLUMNS && isHeading.test(row)) {
        return Optional.of(new Table(title, row, rest(file, source)));
      }
      title.add(row);
    }
    return Optional.empty();
  }

  /** Refuses a file that has reached the limit of rows. */
  public static void requireRoom(String file, int line, int rowsSoFar) {
    if (rowsSoFar >= MAX_ROWS) {
      throw BadInputException.at(
          file, line, "more than the limit of " + MAX_ROWS + " rows; split the file");
    }
  }

  /** For a table whose first row is data. */
  public List<Row> headingAndRows() {
    List<Row> all = new ArrayList<>(rows.size() + 1);
    all.add(heading);
    all.addAll(rows);
    return all;
  }

  static void requireCells(String file, int line, long cells) {
    if (cells > MAX_CELLS) {
      throw BadInputException.at(
          file, line, "more than the limit of " + MAX_CELLS + " cells; delete the unused columns");
    }
  }

  private static Row next(String file, Iterator<Row> source) {
    Row row = source.next();
    if (row.line() > MAX_LINES) {
      throw BadInputException.at(
          file,
          row.line(),
          "more than the limit of " + MAX_LINES + " lines; delete the blank ones");
    }
    return row;
  }

  private static List<Row> rest(String file, Iterator<Row> source) {
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    while (source.hasNext()) {
      Row row = next(file, source);
      cells += row.width() > 0 ? row.cells().size() : 0;
      requireCells(file, row.line(), cells);
      if (row.width() > MAX_COLUMNS) {
        throw BadInputException.at(
            file, row.line(), "more than the limit of " + MAX_COLUMNS + " cells in a row");
      }
      if (row.width() > 0) {
        requireRoom(file, row.line(), rows.size());
        rows.add(row);
      }
    }
    return rows;
  }
}
