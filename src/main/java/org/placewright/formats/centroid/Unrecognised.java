package org.placewright.formats.centroid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.table.Table;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Says what is missing from a file that no format took. */
public final class Unrecognised {
  private static final String EXAMPLE =
      "--columns ref=1,x=2,y=3,rotation=4,side=5,value=6,package=7 (numbers or headings)";

  private Unrecognised() {}

  public static BadInputException error(InputFile file, ReadOptions options) {
    if (!Tables.isWorkbook(file)) {
      String text = file.text().text().strip();
      if (text.isEmpty()) {
        return new BadInputException(file.name() + ": the file is empty; export it again");
      }
      if (text.startsWith("(kicad_pcb") || text.contains("<eagle ")) {
        return new BadInputException(
            file.name() + ": this is a board design; export its placement (centroid) file");
      }
    }
    Optional<Table> table = Tables.find(file, row -> row.width() >= 3);
    if (table.isEmpty()) {
      return new BadInputException(
          file.name()
              + ": no placement table was found; export a centroid file from the CAD tool, or"
              + " name the columns with "
              + EXAMPLE);
    }
    Row heading = table.get().heading();
    return BadInputException.at(
        file.name(),
        heading.line(),
        "no column for "
            + missing(heading, options)
            + " among "
            + Words.some(heading.cells().stream().map(Words::quote).toList())
            + "; name the columns with "
            + EXAMPLE);
  }

  private static String missing(Row heading, ReadOptions options) {
    Columns columns = Columns.of(heading, options.columns());
    Set<Column> wanted = EnumSet.of(Column.REF, Column.X, Column.Y);
    wanted.addAll(options.columns().keySet());
    List<String> missing = new ArrayList<>();
    for (Column column : wanted) {
      String choice = options.columns().get(column);
      if (!columns.has(column)) {
        missing.add(column.label() + (choice == null ? "" : "=" + choice));
      }
    }
    return missing.isEmpty() ? "x and y with numbers" : String.join(", ", missing);
  }
}
