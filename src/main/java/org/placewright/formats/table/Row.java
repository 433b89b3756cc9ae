package org.placewright.formats.table;

import java.util.List;
import org.placewright.formats.text.Words;

/**
 * One row of a table.
 *
 * @param line where it starts in its file, or its number on its sheet; from 1
 * @param cells as written, without their quotes
 */
public record Row(int line, List<String> cells) {
  /** The trimmed cell; empty when the row has no such column. */
  public String cell(int column) {
    return column < 0 ? "" : Words.trim(untrimmed(column));
  }

  public String untrimmed(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last one that holds anything. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The cells from {@code from} up to {@code to}, with the spaces that were between them. */
  public String textOf(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.append(untrimmed(i).startsWith(" ") ? "" : " ").append(untrimmed(i));
    }
    return Words.trim(text.toString());
  }

  /** The cells joined by spaces. */
  public String text() {
    return Words.trim(String.join(" ", cells));
  }
}
