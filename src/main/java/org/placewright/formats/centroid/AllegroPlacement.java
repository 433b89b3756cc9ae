package org.placewright.formats.centroid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.table.Table;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;

/** Allegro's place_txt: a UUNITS line, then reference, x, y, angle, m if mirrored, and symbol. */
public final class AllegroPlacement implements CentroidFormat {
  private static final int AFTER_ANGLE = 4;

  @Override
  public Optional<Centroids> read(InputFile file, ReadOptions options) {
    if (!options.columns().isEmpty()) {
      return Optional.empty();
    }
    return Tables.findEvenIfSpaced(file, EagleMount::startsWithPlacement)
        .filter(table -> Words.of(Layout.titleOf(table.title())).contains("UUNITS"))
        .map(table -> LayoutReader.read(file.name(), layout(table), options));
  }

  private static Layout layout(Table table) {
    return new Layout(
        Dialect.ALLEGRO,
        Layout.titleOf(table.title()),
        Layout.NO_HEADING,
        Columns.inOrder(
            Column.REF, Column.X, Column.Y, Column.ROTATION, Column.MIRROR, Column.PACKAGE),
        table.headingAndRows().stream().map(AllegroPlacement::withMirrorCell).toList(),
        Optional.empty());
  }

  private static Row withMirrorCell(Row row) {
    boolean mirrored = row.cell(AFTER_ANGLE).equalsIgnoreCase("m");
    String symbol = row.textOf(mirrored ? AFTER_ANGLE + 1 : AFTER_ANGLE, row.width());
    Stream<String> rest = Stream.of(mirrored ? "m" : "", symbol);
    List<String> cells = Stream.concat(row.cells().stream().limit(AFTER_ANGLE), rest).toList();
    return new Row(row.line(), cells);
  }
}
