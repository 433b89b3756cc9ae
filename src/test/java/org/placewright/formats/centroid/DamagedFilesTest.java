package org.placewright.formats.centroid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.formats.loader.Reading.KICAD_HEADING;
import static org.placewright.formats.loader.Reading.file;
import static org.placewright.formats.loader.Reading.rows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.placewright.board.Board;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.table.Table;
import org.placewright.formats.text.InputFile;
import org.placewright.support.BadInputException;
import org.placewright.testing.Damage;

/** The timeout only turns a hang into a failure. */
@Timeout(120)
class DamagedFilesTest {
  private static final int COPIES = 250;
  private static final byte[] SPICE = "\",;\t\n -.e9#*%<>&!\0ÿµ".getBytes(ISO_8859_1);

  static Stream<String> texts() {
    return Stream.concat(
        Arrays.stream(Sample.values()).map(sample -> sample.text),
        Stream.of(Sample.ALLEGRO, Sample.GERBER_BOTTOM, Sample.EAGLE_BOTTOM));
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("texts")
  void mutatedTextIsReadOrRefused(String text) {
    survives(text.getBytes(UTF_8), DamagedFilesTest::load);
    Damage.survives("damaged", text, COPIES, copy -> load(copy.getBytes(UTF_8)));
  }

  @Test
  void mutatedWorkbooksAreReadOrRefused() {
    survives(Sample.workbook(Sample.JLC.text), DamagedFilesTest::load);
    survives(
        Sample.JLC.text.getBytes(UTF_8), cells -> load(Sample.workbook(new String(cells, UTF_8))));
  }

  @Test
  void mutatedBillsAreReadOrRefused() {
    String bill = "Designator,Qty,Value,DNP\n\"R1-R3, R7\",4,10k,\nQ1..2,2,BC847,x\n";
    survives(
        bill.getBytes(UTF_8),
        bytes ->
            BoardLoader.list(
                file(Sample.JLC.text),
                BoardSettings.builder().bom(InputFile.of("damaged", bytes)).build()));
  }

  @Test
  void limitsGiveARefusal() {
    String heading = "Ref,X,Y\n";
    assertThatThrownBy(() -> rows(heading + "R\n".repeat(Table.MAX_ROWS + 1)))
        .hasMessageContaining("limit of 1000000 rows");
    assertThatThrownBy(() -> rows(heading + "1,".repeat(5000)))
        .hasMessageContaining("limit of 1000 cells");
    assertThatThrownBy(() -> rows(KICAD_HEADING + "R1," + "k".repeat(5000) + ",0603,1,1,0,top"))
        .hasMessageContaining("1000 characters");
  }

  @Test
  void aWorkbookThatUnpacksTooLargeIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= 256; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> load(bytes.toByteArray())).hasMessageContaining("limit of 256 MB");
  }

  @Test
  void aWorkbookLoadsNoExternalEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "Designator");
    String cell = "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
    String sheet =
        "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><worksheet><sheetData><row r='1'>"
            + cell.formatted("A1", "&e;")
            + cell.formatted("B1", "X")
            + cell.formatted("C1", "Y")
            + "</row><row r='2'>"
            + cell.formatted("A2", "R1")
            + cell.formatted("B2", "1mm")
            + cell.formatted("C2", "2mm")
            + "</row></sheetData></worksheet>";
    InputFile control = InputFile.of("b", Sample.workbook(sheet.replace("&e;", "Designator")));
    assertThat(rows(control, BoardSettings.DEFAULTS)).hasSize(1);
    assertThatThrownBy(
            () -> rows(InputFile.of("b", Sample.workbook(sheet)), BoardSettings.DEFAULTS))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void otherFilesAreToldApart() {
    assertThatThrownBy(() -> rows(Sample.GERBER_BOTTOM.replace("M02*", "")))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> rows("%FSLAX46Y46*%\n%MOMM*%\nM02*"))
        .hasMessageContaining("no components");
    assertThatThrownBy(() -> rows("(kicad_pcb (version 1))")).hasMessageContaining("board design");
    assertThatThrownBy(() -> load(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}))
        .hasMessageContaining("save it as xlsx");
  }

  private static void load(byte[] bytes) {
    Board board = BoardLoader.load(InputFile.of("damaged", bytes), BoardSettings.DEFAULTS).board();
    assertThat(board.placements())
        .allMatch(one -> Double.isFinite(one.position().x() + one.position().y() + one.rotation()));
  }

  private static void survives(byte[] original, Consumer<byte[]> reader) {
    int refused = 0;
    for (int seed = 0; seed < COPIES; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      byte[] copy =
          Arrays.copyOf(
              original, seed % 5 == 0 ? 1 + random.nextInt(original.length) : original.length);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        copy[random.nextInt(copy.length)] =
            random.nextBoolean() ? SPICE[random.nextInt(SPICE.length)] : (byte) random.nextInt();
      }
      try {
        reader.accept(copy);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("damaged");
        refused++;
      }
    }
    assertThat(refused).as("refused copies").isBetween(1, COPIES - 1);
  }
}
