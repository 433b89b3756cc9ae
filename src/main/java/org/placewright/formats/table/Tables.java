package org.placewright.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.placewright.formats.text.InputFile;

/** Finds a table in a file by its heading, which also settles the separator or the sheet. */
public final class Tables {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', '!');

  private Tables() {}

  public static Optional<Table> find(InputFile file, Predicate<Row> isHeading) {
    if (isWorkbook(file)) {
      return Workbook.find(file, isHeading);
    }
    String text = file.text().text();
    if (HtmlRows.isHtml(text)) {
      return Table.from(file.name(), new HtmlRows(text), isHeading);
    }
    for (char separator : SEPARATORS) {
      if (text.indexOf(separator) >= 0 || separator == ',') {
        Optional<Table> table =
            Table.from(file.name(), new DelimitedRows(text, separator), isHeading);
        if (table.isPresent()) {
          return table;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the file is a workbook, and so has no text. */
  public static boolean isWorkbook(InputFile file) {
    return file.startsWith('P', 'K', 3, 4) || isOldWorkbook(file);
  }

  /** As {@link #find}, and failing that with spaces between the cells. */
  public static Optional<Table> findEvenIfSpaced(InputFile file, Predicate<Row> isHeading) {
    Optional<Table> separated = find(file, isHeading);
    return separated.isPresent() || isWorkbook(file)
        ? separated
        : Table.from(file.name(), new SpacedRows(file.text().text()), isHeading);
  }

  static boolean isOldWorkbook(InputFile file) {
    return file.startsWith(0xd0, 0xcf, 0x11, 0xe0);
  }
}
