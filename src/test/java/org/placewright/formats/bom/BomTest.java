package org.placewright.formats.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.formats.loader.Reading.KICAD_HEADING;
import static org.placewright.formats.loader.Reading.fates;
import static org.placewright.formats.loader.Reading.file;
import static org.placewright.formats.loader.Reading.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;

class BomTest {
  private static final String POSITIONS =
      """
      Designator,Mid X,Mid Y,Layer,Rotation
      R1,10,10,Top,0
      R2,20,10,Top,0
      R3,30,10,Top,0
      C1,40,10,Top,0
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {"R1,R2,R3", "r1 r2 r3", "R1-R3", "R1 - 3", "R1..R3", "R1;R2~3", "R1,\nR2–R3"})
  void groupsAndRangesSupplyValueAndPackage(String refs) {
    BoardSettings settings =
        bill("My bill\nComment,Designator,Footprint\n10k,\"" + refs + "\",0603\n");
    assertThat(rows(file(POSITIONS), settings).subList(0, 3))
        .allMatch(row -> row.contains("|10k|0603|"));
    assertThat(fates(POSITIONS, settings)).containsExactly("R1", "R2", "R3", "C1:not in BOM");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R3,1,DNP,,,",
        "R3,0,1k,,,",
        "R3,1,1k,x,,",
        "R3,1,1k,,no,",
        "R3,1,1k,,,do not fit",
        "Not fitted\nR3,1,1k,,,",
        "R3 R9,2,1k,,,R3 is DNP"
      })
  void doNotPlaceMarks(String line) {
    BoardSettings settings =
        bill("Reference,Qty,Value,DNP,Fitted,Notes\nR1 R2,2,1k,,yes,\nC1,1,1nF,no,,C0G\n" + line);
    assertThat(fates(POSITIONS, settings)).containsExactly("R1", "R2", "R3:do not place", "C1");
  }

  @Test
  void oneValueWithTwoPartNumbersNeedsTwoReels() {
    BoardSettings settings =
        bill("Ref,Value,Package,MPN\nR1,1k,0603,A\nR2\nR3,1k,0603,B\nC1,1n,0603,C\n");
    assertThat(BoardLoader.load(file(POSITIONS), settings).board().placements())
        .extracting(one -> one.part().id().value())
        .containsExactly("1k (A)", "1k (A)", "1k (B)", "1n");
  }

  @Test
  void aShortListOfMarksLeavesTheOtherRowsAlone() {
    String text = KICAD_HEADING + "R1,1k,0603,1,1,0,top\nR2,1k,0603,5,1,0,top\n";
    assertThat(fates(text, bill("Reference,DNP\nR2,yes\n")))
        .containsExactly("R1", "R2:do not place");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "U1,x|none of its references",
        "R3-R1,1k|runs backward",
        "R1-R9999999,1k|limit",
        "R1,R2,1k|put quotes",
        "R1,1k/R1,2k|also on line 2"
      })
  void badBillsNameTheirFault(String lines, String cause) {
    assertThatThrownBy(
            () -> fates(POSITIONS, bill("Designator,Value\n" + lines.replace('/', '\n'))))
        .hasMessageContainingAll("bill.csv", cause);
  }

  @Test
  void positionsAloneCannotBePlanned() {
    assertThatThrownBy(() -> BoardLoader.load(file(POSITIONS), BoardSettings.DEFAULTS))
        .hasMessageContaining("--bom");
  }

  private static BoardSettings bill(String text) {
    return BoardSettings.builder().bom(file("bill.csv", text)).build();
  }
}
