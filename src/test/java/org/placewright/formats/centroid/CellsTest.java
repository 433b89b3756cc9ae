package org.placewright.formats.centroid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.formats.loader.Reading.KICAD_HEADING;
import static org.placewright.formats.loader.Reading.file;
import static org.placewright.formats.loader.Reading.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.support.BadInputException;

class CellsTest {
  private static final String PLAIN = "Part,Package,X,Y,Angle,Side\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5e-05|0.00005",
        "12|12",
        "\"12.5\"|12.5",
        "12,5|12.5",
        "+.5|0.5",
        "−3|-3",
        "1 234,5|1234.5",
        "1,234.5|1234.5",
        "100 MIL|2.54",
        "0.5in|12.7",
        "250µm|0.25",
        "250μm|0.25",
        "１２|12"
      })
  void numbersInAnySpelling(String cell, String millimetres) {
    assertThat(rows("Ref;X (mm);Y (mm);Rot;Side\nR1;" + cell + ";1;90°;top\n"))
        .containsExactly("R1|||" + millimetres + "|1|90|top");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1e999",
        "1e9",
        "",
        "0x10",
        "1d",
        "12 apples",
        "1.2.3",
        "1 2",
        "90deg"
      })
  void whatIsNoLengthIsRefusedWithItsLine(String cell) {
    assertThatThrownBy(() -> rows("Ref;X (mm);Y (mm)\n\nR1;1;1\nR2;" + cell + ";1\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("board.txt:4: ");
  }

  @Test
  void aCommaBeforeThreeDigitsIsSettledByTheOtherNumbersOrRefused() {
    String heading = "Ref;X (mil);Y (mil);Side\n";
    assertThat(rows(heading + "R1;1,000;10.5;T")).containsExactly("R1|||25.4|0.2667|0|top");
    assertThat(rows(heading + "R1;1,000;10,5;T")).containsExactly("R1|||0.0254|0.2667|0|top");
    assertThatThrownBy(() -> rows(heading + "R1;1,000;10;T")).hasMessageContaining("thousands");
  }

  @Test
  void anUnstatedUnitIsTakenOnlyIfNoOtherIsPossible() {
    assertThat(rows(PLAIN + "R1,0603,100,100,0,T\nR2,0603,3000,2000,0,T"))
        .endsWith("R2||0603|76.2|50.8|0|top");
    String small = PLAIN + "R1,0603,1,1,0,T\nR2,0603,9,6,0,T";
    assertThatThrownBy(() -> rows(small)).hasMessageContainingAll("--unit mm", "--unit inch");
    assertThat(rows(file(small), BoardSettings.builder().unit(Unit.INCH).build()))
        .startsWith("R1||0603|25.4|25.4|0|top");
  }

  @Test
  void aKiCadCsvInInchesShowsItselfByPartsThatWouldOverlap() {
    String text = KICAD_HEADING + "R1,1k,R_0603,1.0,1.0,0,top\nR2,1k,R_0603,1.1,1.0,0,top\n";
    assertThat(rows(text)).endsWith("R2|1k|R_0603|27.94|25.4|0|top");
    assertThat(BoardLoader.list(file(text), BoardSettings.DEFAULTS).notes())
        .anyMatch(note -> note.contains("Read as inch"));
  }

  @Test
  void aStatedUnitIsNotOverriddenOrChangedHalfway() {
    BoardSettings mil = BoardSettings.builder().unit(Unit.MIL).build();
    assertThatThrownBy(() -> rows(file(Sample.KICAD_POS.text), mil))
        .hasMessageContaining("is in mm");
    assertThatThrownBy(() -> rows(Sample.KICAD_POS.text + Sample.KICAD_2013.text))
        .hasMessageContaining("unit changes");
  }

  @Test
  void unitsMayHaveARowOfTheirOwn() {
    assertThat(rows("Ref,X,Y,Angle\n,[mil],[mil],deg\nR1,100,200,90"))
        .containsExactly("R1|||2.54|5.08|90|top");
  }

  @Test
  void millimetresUnderATitleThatSaysInchesAreQuestioned() {
    String text = Sample.KICAD_POS.text.replace("mm,", "inches,").replace("50.8000", "150.800");
    assertThatThrownBy(() -> rows(text)).hasMessageContaining("--unit mm");
    assertThat(rows(file(text), BoardSettings.builder().unit(Unit.MM).build()))
        .startsWith("R1|10k|R_0603|25.4|12.7|90|top");
  }

  @Test
  void titlesRulesRepeatedHeadingsAndTotalsAreNotParts() {
    String row = "R1,1k,0603,1,2,0,top\n";
    assertThat(
            rows(
                "sep=,\nMy board, rev B\n,,,\n"
                    + KICAD_HEADING
                    + "-----\n"
                    + row
                    + KICAD_HEADING
                    + "Total: 1\nMade by hand\n"))
        .containsExactly("R1|1k|0603|1|2|0|top");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "R2,1k, 1%,0603,5,2,0,top|8 cells under 7",
        "R2,1k|is missing",
        "R2,1k,0603,5,2,,top|rotation",
        "R2,1k,0603,5,2,0,inner|side",
        "R2,1k,0603,5,2,0,|side",
        "R2;1 k;0603;5;2;0;top|is missing",
        "R2,1k,0603,5,2,9000,top|rotation"
      })
  void aDamagedRowIsNeverDroppedInSilence(String row, String cause) {
    assertThatThrownBy(() -> rows(KICAD_HEADING + "R1,1k,0603,1,2,0,top\n" + row))
        .hasMessageContainingAll("board.txt:3: ", cause);
  }

  @Test
  void aDamagedFirstRowIsNotTakenForATitle() {
    assertThatThrownBy(() -> rows(Sample.ALLEGRO.replace("1000.000", "NaN")))
        .hasMessageStartingWith("board.txt:2: ");
    assertThatThrownBy(() -> rows("R1,1k,0603,1,2,0,top\n" + Sample.KICAD_CSV.text))
        .hasMessageContaining("above the heading");
  }
}
