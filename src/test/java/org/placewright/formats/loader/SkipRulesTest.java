package org.placewright.formats.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.formats.loader.Reading.KICAD_HEADING;
import static org.placewright.formats.loader.Reading.fates;
import static org.placewright.formats.loader.Reading.file;
import static org.placewright.formats.loader.Reading.rows;
import static org.placewright.formats.loader.Reading.sites;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.Point;
import org.placewright.formats.profile.MachineProfiles;

class SkipRulesTest {
  private static final String BOARD =
      KICAD_HEADING
          + """
      R1,1k,0603,10,10,0,top
      R2,DNP,0603,20,10,0,top
      J1,x,PinHeader_1x04,30,20,0,top
      J2,x,PinHeader_1x04,40,30,0,top
      M1,cover,Lid,-100,-100,0,top
      """;

  @ParameterizedTest
  @CsvSource({
    "FL1, x, Fiducial_1mm, FL1:fiducial",
    "FID2, DNP, Dot_1x1mm, FID2:fiducial",
    "P1, x, TP_1.5x1.5mm, P1:test point",
    "TP3, GND, Pad, TP3:test point",
    "H1, x, MountingHole_3.2mm, H1:hole",
    "G1, x, MyLogo, G1:logo",
    "JP1, x, SolderJumper-2_Open, JP1:bare copper",
    "U1, x, DIP-8_W7.62mm, U1:through-hole",
    "Q1, x, TO-92_Inline, Q1:through-hole",
    "D1, x, LED_D5.0mm, D1:through-hole",
    "R1, 10k_dnp, 0603, R1:do not place",
    "R1, Do Not Fit, 0603, R1:do not place",
    "R1, NC, 0603, R1:do not place",
    "R1, 10k/NC, 0603, R1:do not place",
    "C1, 1nF NP0, 0603, C1",
    "C1, 10 NF, 0603, C1",
    "SW1, NO/NC, Slide, SW1",
    "J1, x, PinHeader_1x04_SMD, J1",
    "U1, x, TP4056_ESOP8, U1",
    "U1, Analog Out, Analog_Osc, U1",
    "J1, x, CUI_SJ-3523, J1",
    "TH1, 10k, TH0603, TH1",
    "U1, x, QFN-16_3x3mm_Via, U1",
    "FD1, x, SOD-123, FD1"
  })
  void tellsPartsFromOtherRows(String ref, String value, String packageName, String fate) {
    String row = String.join(",", ref, value, packageName, "5,5,0,top");
    assertThat(fates(KICAD_HEADING + row, BoardSettings.DEFAULTS)).containsExactly(fate);
  }

  @Test
  void aFilesOwnColumnsCount() {
    assertThat(
            fates(
                """
        Designator,Footprint,Mid X,Mid Y,Layer,SMD
        J1,Jack,10,5,T,No
        U1,QFN-16,20,5,T,No
        J2,HDR-2x5,30,5,T,Yes
        ,Mark,40,5,T,Yes
        """,
                BoardSettings.DEFAULTS))
        .containsExactly("J1:through-hole", "U1", "J2", "line5:fiducial");
  }

  @Test
  void leftOutRowsAreCountedAndCanBeBroughtBack() {
    assertThat(BoardLoader.load(file(BOARD), BoardSettings.DEFAULTS).summary())
        .isEqualTo(
            "top side: 1 part of 1 type; left out: 2 through-hole, 1 do not place, 1 off board");
    BoardSettings settings =
        BoardSettings.builder()
            .place(List.of("through-hole", "r2", "off-board"))
            .skip(List.of("J2", "?1"))
            .build();
    assertThat(fates(BOARD, settings))
        .containsExactly("R1:by request", "R2", "J1:by request", "J2:by request", "M1:by request");
    assertThat(fates(BOARD, BoardSettings.builder().place(List.of("through-hole")).build()))
        .contains("J1", "J2", "R2:do not place");
    assertThatThrownBy(() -> fates(BOARD, BoardSettings.builder().skip(List.of("R9")).build()))
        .hasMessageContaining("matches 'R9'");
  }

  @Test
  void aLonePartAtTheFarEndOfABoardIsNotParked() {
    StringBuilder text = new StringBuilder(KICAD_HEADING + "D1,red,0603,140,90,0,top\n");
    for (int i = 1; i <= 12; i++) {
      text.append("R").append(i).append(",1k,0603,").append(3 * i).append(",10,0,top\n");
    }
    assertThat(fates(text.toString(), BoardSettings.DEFAULTS)).startsWith("D1");
    BoardSettings small =
        BoardSettings.builder().origin(Point.ZERO).boardSize(new Point(50, 20)).build();
    assertThat(fates(text.toString(), small)).startsWith("D1:off board", "R1");
  }

  @Test
  void repeatedReferencesStayDistinct() {
    String text =
        KICAD_HEADING
            + "R1,1k,0603,5,5,0,top\nR1,1k,0603,35,5,0,top\nR1,1k,0603,35,5,0,top\nR1,1k,0603,9,5,0,bottom\n";
    assertThat(fates(text, BoardSettings.DEFAULTS))
        .containsExactly("R1", "R1#2", "R1#3:duplicate", "R1");
  }

  @Test
  void twoLibrarySymbolsForOnePartAreOneReel() {
    String text =
        "Ref,Value,Device,Package,X (mm),Y (mm)\nR1,1k,R_US,0603,5,5\nR2,1k,R_EU,0603,9,5\n";
    assertThat(BoardLoader.load(file(text), BoardSettings.DEFAULTS).board().parts()).hasSize(1);
  }

  @Test
  void bothMicroSignsAndUAreOneReel() {
    String text =
        KICAD_HEADING + "C1,1µF,0603,5,5,0,top\nC2,1μF,0603,9,5,0,top\nC3,1uF,0603,13,5,0,top\n";
    assertThat(BoardLoader.load(file(text), BoardSettings.DEFAULTS).board().parts()).hasSize(1);
  }

  @Test
  void aRowThatStatesItsNozzleIsPlacedExactlyAsWritten() {
    String heading = KICAD_HEADING.strip() + ",Nozzle,TapeWidth\n";
    String body =
        """
        FID1,DNP,Fiducial,0.1,0.1,0,top,tiny,8
        J1,1µF ,PinHeader,0.2,0.1,0,top,big,44
        TP1,1μF ,PinHeader,0.3,0.1,0,top,big,12
        M1,x,0402,-100,-100,0,top,big,16
        """;
    LoadedBoard loaded =
        BoardLoader.load(
            file(heading + body), BoardSettings.DEFAULTS, MachineProfiles.bundled("desktop-2"));
    assertThat(sites(loaded))
        .containsExactly("FID1 0.1 0.1 0", "J1 0.2 0.1 0", "TP1 0.3 0.1 0", "M1 -100 -100 0");
    assertThat(loaded.board().parts())
        .extracting(part -> part.id().value() + part.nozzle() + part.tapeWidth())
        .containsExactly("DNPtiny8.0", "1µF big44.0", "1μF big12.0", "xbig16.0");
    assertThatThrownBy(() -> rows(heading + body + "M2,x,0402,1,1,0,top,tiny,16"))
        .hasMessageContainingAll("board.txt:6", "another nozzle");
  }
}
