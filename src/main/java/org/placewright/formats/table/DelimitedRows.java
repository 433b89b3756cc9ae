package org.placewright.formats.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of CSV with any separator. A row is read by RFC 4180 if it can be. Otherwise it is one
 * line whose quotes inside cells were not doubled, as Altium writes inch marks; a CSV library would
 * refuse such a row or shift its columns.
 */
final class DelimitedRows implements Iterator<Row> {
  private final String text;
  private final char separator;
  private int at;
  private int line = 1;

  DelimitedRows(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  @Override
  public boolean hasNext() {
    return at < text.length();
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int start = at;
    List<String> cells = strictCells();
    if (cells == null) {
      at = endOfLine(start);
      cells = looseCells(text.substring(start, at).strip());
    }
    Row row = new Row(line++, cells);
    for (int i = start; i < at; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    at++;
    return row;
  }

  /** Null when the row breaks the quoting rules. Leaves {@code at} on the row's line end. */
  private @Nullable List<String> strictCells() {
    List<String> cells = new ArrayList<>();
    boolean anyQuoted = false;
    while (true) {
      int first = skipSpaces(text, at);
      boolean quoted = first < text.length() && text.charAt(first) == '"';
      String cell = quoted ? quotedCell(first) : plainCell();
      // In "0.1", 2 rows" the inch mark seems to close the cell, and leaves a quote over.
      if (cell == null || (anyQuoted && !quoted && cell.endsWith("\""))) {
        return null;
      }
      anyQuoted |= quoted;
      add(cells, cell);
      if (at == text.length() || text.charAt(at) == '\n') {
        return cells;
      }
      at++;
    }
  }

  private String plainCell() {
    int start = at;
    while (!endsCell(at)) {
      at++;
    }
    return text.substring(start, at);
  }

  private @Nullable String quotedCell(int opening) {
    int closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text.startsWith("\"", closing + 1)) {
      closing = text.indexOf('"', closing + 2);
    }
    if (closing < 0) {
      return null;
    }
    at = skipSpaces(text, closing + 1);
    return endsCell(at) ? text.substring(opening + 1, closing).replace("\"\"", "\"") : null;
  }

  private List<String> looseCells(String row) {
    boolean allQuoted =
        row.startsWith("\"") && row.endsWith("\"") && row.contains("\"" + separator + "\"");
    List<String> cells = new ArrayList<>();
    int start = 0;
    boolean mayClose = true;
    while (start <= row.length() && cells.size() <= Table.MAX_COLUMNS) {
      int first = skipSpaces(row, start);
      boolean opens = mayClose && row.startsWith("\"", first);
      int closing = opens ? looseClosing(row, first, allQuoted) : -1;
      mayClose &= !opens || closing >= 0;
      int end = row.indexOf(separator, Math.max(start, closing));
      end = end < 0 ? row.length() : end;
      cells.add(closing < 0 ? row.substring(start, end) : row.substring(first + 1, closing));
      start = end + 1;
    }
    return cells;
  }

  /** The quote before a separator, and before the next cell's quote if every cell has them. */
  private int looseClosing(String row, int opening, boolean allQuoted) {
    for (int i = row.indexOf('"', opening + 1); i >= 0; i = row.indexOf('"', i + 1)) {
      int after = skipSpaces(row, i + 1);
      if (after == row.length()) {
        return i;
      }
      if (row.charAt(after) == separator
          && (!allQuoted || row.startsWith("\"", skipSpaces(row, after + 1)))) {
        return i;
      }
    }
    return -1;
  }

  /** Past the limit, keeps only enough to show that the row is too wide. */
  private static void add(List<String> cells, String cell) {
    if (cells.size() < Table.MAX_COLUMNS
        || (cells.size() == Table.MAX_COLUMNS && !cell.isBlank())) {
      cells.add(cell);
    }
  }

  private boolean endsCell(int index) {
    return index == text.length() || text.charAt(index) == separator || text.charAt(index) == '\n';
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private static int skipSpaces(String source, int from) {
    int index = from;
    while (index < source.length() && source.charAt(index) == ' ') {
      index++;
    }
    return index;
  }
}
