package org.placewright.formats.centroid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.text.Words;

/**
 * Turns rows of words into cells, where spaces both separate the columns and occur inside them. The
 * run of numbers around x and y is found by its shape; the words on either side are dealt out by
 * the gaps between them, or by where they stand on the line.
 */
final class AlignedColumns {
  private static final Set<String> OTHER_NUMBERS = Set.of("refx", "refy", "padx", "pady", "pins");
  private static final Set<String> AXIS_PREFIXES =
      Set.of("mid", "ref", "pad", "center", "centre", "pos", "position", "location");

  private final Row heading;
  private final Columns columns;
  private final int[] headingStarts;
  private final boolean[] numeric;
  private final int runStart;
  private final int runEnd;

  /** For each column, where it starts in the rows that leave no doubt, and how often. */
  private final List<Map<Integer, Integer>> seenStarts = new ArrayList<>();

  AlignedColumns(Row heading, Columns columns) {
    this.heading = heading;
    this.columns = columns;
    this.headingStarts = starts(heading);
    this.numeric = new boolean[heading.cells().size()];
    for (int i = 0; i < numeric.length; i++) {
      numeric[i] =
          i == columns.index(Column.X)
              || i == columns.index(Column.Y)
              || i == columns.index(Column.ROTATION)
              || OTHER_NUMBERS.contains(Columns.withoutUnit(heading.cell(i)));
      seenStarts.add(new HashMap<>(Map.of(headingStarts[i], 0)));
    }
    int start = Math.min(columns.index(Column.X), numeric.length);
    int end = start;
    while (start > 0 && isOneWord(start - 1)) {
      start--;
    }
    while (end < numeric.length && isOneWord(end)) {
      end++;
    }
    this.runStart = start;
    this.runEnd = end;
  }

  /** Joins the words of headings such as "Mid X" and "X (mm)", and drops a leading "#". */
  static Row heading(Row words) {
    List<String> cells = new ArrayList<>();
    for (String word : words.cells()) {
      String last = cells.isEmpty() ? "a" : Words.trim(cells.get(cells.size() - 1));
      boolean axis = Set.of("x", "y").contains(Columns.withoutUnit(word));
      boolean joined =
          word.startsWith(" (")
              || (axis && !word.startsWith("  ") && AXIS_PREFIXES.contains(Words.key(last)));
      if (!cells.isEmpty() && (joined || Words.key(last).isEmpty())) {
        word = cells.remove(cells.size() - 1) + word;
      }
      cells.add(word);
    }
    return new Row(words.line(), cells);
  }

  List<Row> align(List<Row> rows) {
    for (Row row : rows) {
      if (row.cells().size() == numeric.length && runMatches(row, runStart)) {
        int[] starts = starts(row);
        for (int i = 0; i < starts.length; i++) {
          seenStarts.get(i).merge(starts[i], 1, Integer::sum);
        }
      }
    }
    int[] usualStarts = seenStarts.stream().mapToInt(AlignedColumns::commonest).toArray();
    return rows.stream().map(row -> align(row, usualStarts)).toList();
  }

  private Row align(Row row, int[] usualStarts) {
    if (row.cells().size() == numeric.length && runMatches(row, runStart)) {
      return new Row(row.line(), row.cells().stream().map(Words::trim).toList());
    }
    int[] starts = starts(row);
    int run = findRun(row, starts);
    if (run < 0) {
      boolean hasNumbers = row.cells().stream().anyMatch(c -> Quantity.isNumber(Words.trim(c)));
      return hasNumbers ? row : new Row(row.line(), List.of(row.text()));
    }
    int after = run + runEnd - runStart;
    List<String> cells = deal(row, starts, 0, run, usualStarts, 0, runStart);
    for (int i = run; i < after; i++) {
      cells.add(row.cell(i));
    }
    cells.addAll(deal(row, starts, after, starts.length, usualStarts, runEnd, numeric.length));
    return new Row(row.line(), cells);
  }

  /** The word at which the run of numbers starts, nearest its heading; -1 when there is none. */
  private int findRun(Row row, int[] starts) {
    int best = -1;
    for (int at = Math.min(1, runStart); at < starts.length && runStart < runEnd; at++) {
      int wanted = headingStarts[runStart];
      if (runMatches(row, at)
          && (best < 0 || Math.abs(starts[at] - wanted) < Math.abs(starts[best] - wanted))) {
        best = at;
      }
    }
    return best;
  }

  private boolean runMatches(Row row, int at) {
    for (int column = runStart; column < runEnd; column++) {
      String word = row.cell(at + column - runStart);
      if (word.isEmpty() || Quantity.isNumber(word) != numeric[column]) {
        return false;
      }
    }
    return true;
  }

  /** Deals the words {@code [from, to)} out to the columns {@code [first, end)}. */
  private List<String> deal(
      Row row, int[] starts, int from, int to, int[] usualStarts, int first, int end) {
    if (first == end) {
      return new ArrayList<>(row.cells().subList(from, to));
    }
    int groups = 0;
    boolean linedUp = false;
    for (int i = from; i < to; i++) {
      groups += i == from || followsGap(row, i) ? 1 : 0;
      linedUp |= starts[i] == usualStarts[end - 1];
    }
    linedUp |= to - from < end - first;
    String[] cells = new String[end - first];
    int column = first;
    for (int i = from; i < to; i++) {
      if (to - from == end - first) {
        column = first + i - from;
      } else if (groups == end - first) {
        column += i > from && followsGap(row, i) ? 1 : 0;
      } else if (linedUp) {
        while (column + 1 < end && starts[i] >= usualStarts[column + 1]) {
          column++;
        }
      } else {
        column = withSpareWordsInValue(i - from, to - from, first, end);
      }
      String word = row.untrimmed(i);
      cells[column - first] = cells[column - first] == null ? word : cells[column - first] + word;
    }
    List<String> dealt = new ArrayList<>();
    for (String cell : cells) {
      dealt.add(cell == null ? "" : Words.trim(cell));
    }
    return dealt;
  }

  private int withSpareWordsInValue(int word, int words, int first, int end) {
    int value = columns.index(Column.VALUE);
    int roomy = value >= first && value < end ? value : end - 1;
    return first + word <= roomy ? first + word : Math.max(roomy, end - (words - word));
  }

  private boolean isOneWord(int column) {
    return numeric[column]
        || (column == columns.index(Column.SIDE) && !Words.key(heading.cell(column)).isEmpty());
  }

  private static boolean followsGap(Row row, int word) {
    String cell = row.untrimmed(word);
    return cell.startsWith("  ") || cell.startsWith("\t");
  }

  private static int[] starts(Row words) {
    int[] starts = new int[words.cells().size()];
    int at = 0;
    for (int i = 0; i < starts.length; i++) {
      String word = words.untrimmed(i);
      starts[i] = at + word.length() - word.stripLeading().length();
      at += word.length();
    }
    return starts;
  }

  private static int commonest(Map<Integer, Integer> counts) {
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }
}
