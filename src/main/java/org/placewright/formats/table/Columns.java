package org.placewright.formats.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Which cell of a row holds what. */
public final class Columns {
  private static final List<String> UNIT_ENDINGS =
      List.of(
          "millimeters",
          "millimetres",
          "mm",
          "mils",
          "mil",
          "thou",
          "inches",
          "inch",
          "in",
          "cm",
          "um",
          "µm",
          "μm",
          "degrees",
          "deg");
  private static final Map<Column, List<String>> HEADINGS = new EnumMap<>(Column.class);

  static {
    for (Column column : Column.values()) {
      HEADINGS.put(column, column.headings());
    }
  }

  private final Map<Column, Integer> indexes;

  private Columns(Map<Column, Integer> indexes) {
    this.indexes = indexes;
  }

  /** For a format that has no heading. */
  public static Columns inOrder(Column... columns) {
    Map<Column, Integer> indexes = new EnumMap<>(Column.class);
    for (Column column : columns) {
      indexes.put(column, indexes.size());
    }
    return new Columns(indexes);
  }

  /**
   * Reads a heading row.
   *
   * @param chosen the user's choices, each a heading or a number from 1; they come first
   */
  public static Columns of(Row heading, Map<Column, String> chosen) {
    Map<String, Integer> free = new HashMap<>();
    Map<String, Integer> exact = new HashMap<>();
    for (int i = heading.cells().size() - 1; i >= 0; i--) {
      exact.put(Words.key(heading.cell(i)), i);
      free.put(withoutUnit(heading.cell(i)), i);
    }
    free.putAll(exact);
    Map<Column, Integer> indexes = new EnumMap<>(Column.class);
    chosen.forEach(
        (column, name) -> {
          Integer index = isNumber(name) ? Integer.valueOf(Integer.parseInt(name) - 1) : null;
          index = index == null ? free.get(Words.key(name)) : index;
          if (index != null) {
            indexes.put(column, index);
          }
        });
    HEADINGS.forEach(
        (column, names) -> {
          for (int i = 0; i < names.size() && !chosen.containsKey(column); i++) {
            Integer index = free.get(names.get(i));
            if (index != null && !indexes.containsValue(index)) {
              indexes.put(column, index);
              break;
            }
          }
        });
    return new Columns(indexes);
  }

  /** Parses {@code ref=Part,x=3,y=4}. */
  public static Map<Column, String> parseChoices(String text) {
    Map<Column, String> chosen = new EnumMap<>(Column.class);
    for (String pair : text.split(",", -1)) {
      String[] halves = pair.split("=", 2);
      Optional<Column> column = named(halves[0]);
      if (halves.length < 2 || column.isEmpty() || Words.key(halves[1]).isEmpty()) {
        throw new BadInputException(
            "--columns: cannot use "
                + Words.quote(pair)
                + "; write FIELD=HEADING or FIELD=NUMBER, as in ref=Part,x=3,y=4. The fields are "
                + String.join(", ", Arrays.stream(Column.values()).map(Column::label).toList()));
      }
      chosen.put(column.get(), halves[1].strip());
    }
    return chosen;
  }

  /** Whether a choice names a column by its number. */
  public static boolean isNumber(String choice) {
    return !choice.isEmpty()
        && choice.length() <= 4
        && choice.charAt(0) != '0'
        && choice.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** The unit that ends a heading, as in {@code Center-X(mil)}; empty when there is none. */
  public static String unitOf(String heading) {
    String key = Words.key(heading);
    for (String ending : UNIT_ENDINGS) {
      if (key.endsWith(ending) && !key.equals(ending) && !key.endsWith("origin")) {
        return ending;
      }
    }
    return "";
  }

  /** A heading's letters and digits, in lower case, without the unit that ends it. */
  public static String withoutUnit(String heading) {
    String key = Words.key(heading);
    return key.substring(0, key.length() - unitOf(heading).length());
  }

  public boolean has(Column column) {
    return indexes.containsKey(column);
  }

  /** From 0; -1 when the table has no such column. */
  public int index(Column column) {
    return indexes.getOrDefault(column, -1);
  }

  /** The trimmed cell; empty when the table has no such column. */
  public String cell(Row row, Column column) {
    return row.cell(index(column));
  }

  /** Whether the row's DNP, Fitted or Description cell says that the part stays off the board. */
  public boolean marksDoNotPlace(Row row) {
    String dnp = cell(row, Column.DNP);
    String fitted = cell(row, Column.FITTED);
    return (!dnp.isEmpty() && !Marks.isNo(dnp) && !isFiller(dnp))
        || (!fitted.isEmpty() && (Marks.isNo(fitted) || Marks.saysDoNotPlace(fitted)))
        || (has(Column.DESCRIPTION) && Marks.describesDoNotPlace(cell(row, Column.DESCRIPTION)));
  }

  private static boolean isFiller(String cell) {
    return List.of("-", "~", "na", "fitted", "populate", "placed")
        .contains(cell.length() == 1 ? cell : Words.key(cell));
  }

  private static Optional<Column> named(String field) {
    String key = Words.key(field);
    return Arrays.stream(Column.values())
        .filter(column -> Words.key(column.label()).equals(key))
        .findFirst()
        .or(
            () ->
                Arrays.stream(Column.values())
                    .filter(column -> column.headings().contains(key))
                    .findFirst());
  }
}
