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
    String text = file.text().text();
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
    return file.bytes().length > 1 && file.bytes()[0] == 'P' && file.bytes()[1] == 'K';
  }
}
