package org.placewright.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Finds a table in an xlsx workbook. */
final class Workbook {
  private static final long MAX_UNPACKED_BYTES = 256L << 20;

  private static final int MAX_SHEETS = 100;

  /** The digits that a spreadsheet shows; it stores 0.1 as 0.10000000000000001. */
  private static final MathContext SHOWN = new MathContext(15);

  private final InputFile file;
  private long cells;

  private Workbook(InputFile file) {
    this.file = file;
  }

  /** Later sheets with the same heading continue the table, as when each side has its own. */
  static Optional<Table> find(InputFile file, Predicate<Row> isHeading) {
    if (Tables.isOldWorkbook(file)) {
      throw new BadInputException(
          file.name() + ": an old (.xls) or password-protected workbook; save it as xlsx or CSV");
    }
    try {
      Workbook workbook = new Workbook(file);
      workbook.requireUnpackable();
      return workbook.table(isHeading);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file.name() + ": not a readable xlsx workbook; unpack it, or save it as xlsx or CSV", e);
    }
  }

  private Optional<Table> table(Predicate<Row> isHeading) throws IOException {
    List<Table> tables = new ArrayList<>();
    List<String> names = new ArrayList<>();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(file.bytes()), new ReadingOptions(false, true))) {
      for (Sheet sheet : workbook.getSheets().limit(MAX_SHEETS).toList()) {
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
          continue;
        }
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
          Optional<Table> table =
              Table.from(file.name(), rows.map(this::row).iterator(), isHeading);
          table.ifPresent(tables::add);
          table.ifPresent(found -> names.add(sheet.getName()));
        }
      }
    }
    return tables.stream().findFirst().map(first -> joined(first, tables, names));
  }

  private Table joined(Table first, List<Table> tables, List<String> names) {
    List<Row> rows = new ArrayList<>();
    List<String> sheets = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      if (Words.key(tables.get(i).heading().text()).equals(Words.key(first.heading().text()))) {
        rows.addAll(tables.get(i).rows());
        sheets.add(names.get(i));
        Table.requireRoom(file.name(), first.heading().line(), rows.size() - 1);
      }
    }
    Columns columns = Columns.of(first.heading(), Collections.emptyMap());
    if (sheets.size() > 1
        && columns.has(Column.X)
        && !columns.has(Column.SIDE)
        && !columns.has(Column.MIRROR)) {
      throw new BadInputException(
          file.name()
              + ": the sheets "
              + Words.some(sheets)
              + " hold placements but no side column; save the one you want as its own file");
    }
    return new Table(first.title(), first.heading(), rows);
  }

  private Row row(org.dhatim.fastexcel.reader.Row row) {
    cells += row.getCellCount();
    Table.requireCells(file.name(), row.getRowNum(), cells);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < Math.min(row.getCellCount(), Table.MAX_COLUMNS); i++) {
      texts.add(row.getOptionalCell(i).map(Workbook::text).orElse(""));
    }
    return new Row(row.getRowNum(), texts);
  }

  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      boolean ordinary = Math.abs(number.scale()) < 100;
      return ordinary
          ? number.round(SHOWN).stripTrailingZeros().toPlainString()
          : number.toString();
    }
    return cell.getType() == CellType.ERROR ? "#ERROR" : cell.getText();
  }

  /** Counts real bytes, because the sizes that an archive declares may be false. */
  private void requireUnpackable() throws IOException {
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        requireSize(unpacked + entry.getSize());
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            unpacked += read;
            requireSize(unpacked);
          }
        }
      }
    }
  }

  private void requireSize(long unpacked) {
    if (unpacked > MAX_UNPACKED_BYTES) {
      throw new BadInputException(
          file.name()
              + ": unpacks to more than the limit of "
              + (MAX_UNPACKED_BYTES >> 20)
              + " MB; save the one sheet as CSV");
    }
  }
}
