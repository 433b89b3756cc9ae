package org.placewright.formats.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.placewright.formats.text.Words;

/**
 * The lines of a text as rows of words. A quoted phrase is one word. Each cell keeps the spaces
 * before it, and its quotes as spaces, so that its place on the line can be told.
 */
public final class SpacedRows implements Iterator<Row> {
  private final String text;
  private int at;
  private int line = 1;

  public SpacedRows(String text) {
    this.text = text;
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
    int end = text.indexOf('\n', at);
    end = end < 0 ? text.length() : end;
    Row row = new Row(line++, words(text.substring(at, end)));
    at = end + 1;
    return row;
  }

  private static List<String> words(String row) {
    List<String> words = new ArrayList<>();
    int start = 0;
    boolean mayClose = true;
    while (words.size() <= Table.MAX_COLUMNS) {
      int first = start;
      while (first < row.length() && Words.isSpace(row.charAt(first))) {
        first++;
      }
      if (first == row.length()) {
        break;
      }
      boolean opens = mayClose && row.charAt(first) == '"';
      int closing = opens ? closingQuote(row, first) : -1;
      mayClose &= !opens || closing >= 0;
      int end = Math.max(first, closing);
      while (end < row.length() && !Words.isSpace(row.charAt(end))) {
        end++;
      }
      words.add(
          closing < 0
              ? row.substring(start, end)
              : row.substring(start, first) + row.substring(first + 1, closing) + "  ");
      start = end;
    }
    return words;
  }

  private static int closingQuote(String row, int opening) {
    for (int i = row.indexOf('"', opening + 1); i >= 0; i = row.indexOf('"', i + 1)) {
      if (i + 1 == row.length() || (Words.isSpace(row.charAt(i + 1)) && !isInchMark(row, i))) {
        return i;
      }
    }
    return -1;
  }

  /** After a digit, with the next quote on the line closing a phrase rather than opening one. */
  private static boolean isInchMark(String row, int quote) {
    int next = row.indexOf('"', quote + 1);
    return Character.isDigit(row.charAt(quote - 1))
        && next > 0
        && !Words.isSpace(row.charAt(next - 1));
  }
}
