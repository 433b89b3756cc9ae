package org.placewright.formats.bom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.centroid.PartText;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Marks;
import org.placewright.formats.table.Row;
import org.placewright.formats.table.Table;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Reads a bill of materials into one line for each reference. */
final class BomLines {
  /** What the bill says of one reference. */
  record Line(int number, PartText part, boolean doNotPlace) {}

  private static final int LONGEST_TEXT = 1000;

  private final String file;
  private final Set<String> onBoard;
  private final Columns columns;
  private final References references;
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private boolean inUnfittedSection;
  private @Nullable Line previous;

  private BomLines(String file, Set<String> onBoard, Columns columns) {
    this.file = file;
    this.onBoard = onBoard;
    this.columns = columns;
    this.references = new References(file, onBoard);
  }

  /** By reference in upper case. */
  static Map<String, Line> read(InputFile file, Set<String> onBoard) {
    Table table =
        Tables.find(file, BomLines::isHeading)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file.name()
                            + ": no bill of materials was found; it needs a column headed"
                            + " Designator or Reference, and one headed Value, Footprint, Part"
                            + " Number or DNP"));
    BomLines reader = new BomLines(file.name(), onBoard, Columns.of(table.heading(), Map.of()));
    for (Row row : table.rows()) {
      if (!row.cells().equals(table.heading().cells())) {
        reader.requireShape(row, table.heading());
        reader.add(row);
      }
    }
    return reader.lines;
  }

  private static boolean isHeading(Row row) {
    Columns columns = Columns.of(row, Map.of());
    return columns.has(Column.REF)
        && Stream.of(
                Column.VALUE,
                Column.PACKAGE,
                Column.PART_NUMBER,
                Column.DEVICE,
                Column.DESCRIPTION,
                Column.DNP,
                Column.FITTED)
            .anyMatch(columns::has);
  }

  /** References listed without quotes would push the value into another column. */
  private void requireShape(Row row, Row heading) {
    boolean refsSpill = onBoard.contains(row.cell(columns.index(Column.REF) + 1));
    if (row.width() > heading.cells().size() && refsSpill) {
      throw BadInputException.at(
          file, row.line(), "more cells than headings; put quotes around the list of references");
    }
  }

  private void add(Row row) {
    String cell = columns.cell(row, Column.REF);
    long filled = row.cells().stream().filter(text -> !Words.trim(text).isEmpty()).count();
    List<String> refs = references.in(cell, row.line());
    if (cell.equalsIgnoreCase("total")) {
      return;
    }
    if (filled == 1 && refs.stream().noneMatch(onBoard::contains)) {
      // A caption such as "Do not populate" speaks for the lines under it.
      inUnfittedSection =
          Marks.saysDoNotPlace(row.text()) || (inUnfittedSection && !cell.isEmpty());
      return;
    }
    // A long list of references may go on in rows of its own.
    Line line = filled == 1 && previous != null ? previous : line(row);
    previous = line;
    String remark = columns.cell(row, Column.NOTES);
    boolean remarked = Marks.saysDoNotPlace(remark);
    Set<String> singledOut = Set.copyOf(remarked ? references.in(remark, row.line()) : List.of());
    boolean wholeLine = refs.stream().noneMatch(singledOut::contains);
    for (String ref : refs) {
      boolean marked = remarked && (wholeLine || singledOut.contains(ref));
      lines.merge(
          ref,
          marked ? new Line(line.number(), line.part(), true) : line,
          (earlier, later) -> agree(ref, earlier, later));
    }
  }

  private Line line(Row row) {
    boolean named = !text(row, Column.VALUE).isEmpty() || !text(row, Column.PART_NUMBER).isEmpty();
    PartText part =
        new PartText(
            text(row, named ? Column.VALUE : Column.DEVICE),
            text(row, Column.PACKAGE),
            text(row, Column.PART_NUMBER),
            text(row, Column.DESCRIPTION));
    boolean doNotPlace =
        inUnfittedSection
            || columns.marksDoNotPlace(row)
            || columns.cell(row, Column.QUANTITY).equals("0")
            || Stream.of(part.value(), part.partNumber(), columns.cell(row, Column.QUANTITY))
                .anyMatch(Marks::saysDoNotPlace);
    return new Line(row.line(), part, doNotPlace);
  }

  private String text(Row row, Column column) {
    String cell = columns.cell(row, column).replace('\n', ' ');
    if (List.of("-", "~", "N/A", "n/a").contains(cell)) {
      return "";
    }
    return cell.substring(0, Math.min(cell.length(), LONGEST_TEXT));
  }

  private Line agree(String ref, Line earlier, Line later) {
    boolean same =
        earlier.doNotPlace() == later.doNotPlace()
            && earlier.part().value().equals(later.part().value())
            && (!earlier.part().value().isEmpty()
                || earlier.part().partNumber().equals(later.part().partNumber()));
    if (!same && onBoard.contains(ref)) {
      throw BadInputException.at(
          file,
          later.number(),
          Words.quote(ref)
              + " is also on line "
              + earlier.number()
              + ", as something else; keep it on one line");
    }
    return earlier;
  }
}
