package org.placewright.formats.centroid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.table.Table;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;

/**
 * Eagle's .mnt and .mnb, and Fusion's CSV of the same: reference, x, y, angle, value and package,
 * with no heading. The value may be missing or hold spaces; the package holds none.
 */
public final class EagleMount implements CentroidFormat {
  private static final int VALUE = 4;

  @Override
  public Optional<Centroids> read(InputFile file, ReadOptions options) {
    if (!options.columns().isEmpty()) {
      return Optional.empty();
    }
    return Tables.findEvenIfSpaced(file, EagleMount::startsWithPlacement)
        .filter(EagleMount::fits)
        .map(table -> LayoutReader.read(file.name(), layout(table), options));
  }

  /** A name and three numbers. Two will do, or a damaged first row would pass for a title. */
  static boolean startsWithPlacement(Row row) {
    return !row.cell(0).isEmpty() && !row.cell(0).startsWith("#") && numbers(row) >= 2;
  }

  private static long numbers(Row row) {
    return IntStream.of(1, 2, 3).filter(i -> Quantity.isNumber(row.cell(i))).count();
  }

  /** Unknown headings, or a column of sides, mean another table whose order cannot be assumed. */
  private static boolean fits(Table table) {
    Row first = table.heading();
    boolean spaced = first.untrimmed(1).startsWith(" ");
    if (first.width() <= VALUE || (!spaced && first.width() > VALUE + 2)) {
      return false;
    }
    for (Row above : table.title()) {
      boolean comment = above.cell(0).startsWith("#");
      boolean damagedRow = Quantity.isNumber(above.cell(1)) || Quantity.isNumber(above.cell(2));
      if (!comment
          && above.width() > VALUE
          && (damagedRow || !spaced || above.width() <= VALUE + 3)) {
        return false;
      }
    }
    List<Row> rows = table.headingAndRows();
    return rows.stream().filter(row -> numbers(row) == 3).count() * 2 > rows.size()
        && !rows.stream().allMatch(row -> isSide(row.cell(VALUE)))
        && !rows.stream().allMatch(row -> isSide(row.cell(row.width() - 1)));
  }

  private static boolean isSide(String cell) {
    return cell.chars().allMatch(Character::isLetter) && Sides.named(cell).isPresent();
  }

  private static Layout layout(Table table) {
    return new Layout(
        Dialect.EAGLE,
        Layout.titleOf(table.title()),
        Layout.NO_HEADING,
        Columns.inOrder(
            Column.REF, Column.X, Column.Y, Column.ROTATION, Column.VALUE, Column.PACKAGE),
        table.headingAndRows().stream().map(EagleMount::withWholeValue).toList(),
        Optional.of(Unit.MM));
  }

  private static Row withWholeValue(Row row) {
    int last = row.width() - 1;
    if (last < VALUE) {
      return row;
    }
    return new Row(
        row.line(),
        List.of(
            row.cell(0),
            row.cell(1),
            row.cell(2),
            row.cell(3),
            row.textOf(VALUE, last),
            row.cell(last)));
  }
}
