package org.placewright.formats.centroid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.formats.loader.Reading.file;
import static org.placewright.formats.loader.Reading.rows;
import static org.placewright.formats.loader.Reading.sites;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.text.InputFile;

class FormatsTest {
  private static final BoardSettings BOTTOM =
      BoardSettings.builder()
          .side(Side.BOTTOM)
          .origin(Point.ZERO)
          .boardSize(new Point(60, 40))
          .build();

  /** Turned over, a board 60 wide has Q1 at 60 - 50.8. */
  private static final String Q1_ON_MACHINE = "Q1 9.2 38.1 30";

  @ParameterizedTest
  @EnumSource
  void everyToolGivesTheSameBoard(Sample sample) {
    assertThat(rows(sample.text).get(0)).isEqualTo("R1|10k|R_0603|25.4|12.7|90|top");
    assertThat(rows(sample.text).get(1)).startsWith("Q1|BC847|SOT-23|50.8|38.1|");
    assertThat(sites(BoardLoader.load(file(sample.text), BOTTOM))).containsExactly(Q1_ON_MACHINE);
  }

  @ParameterizedTest
  @EnumSource
  void encodingLineEndsAndCaseChangeNothing(Sample sample) {
    List<String> expected = rows(sample.text);
    for (String encoding : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
      for (String lineEnd : List.of("\r\n", "\r", "\n\n")) {
        byte[] bytes = sample.text.replace("\n", lineEnd).getBytes(Charset.forName(encoding));
        assertThat(rows(InputFile.of("b", bytes), BoardSettings.DEFAULTS)).isEqualTo(expected);
      }
    }
    for (String text :
        List.of(sample.text.toUpperCase(Locale.ROOT), sample.text.toLowerCase(Locale.ROOT))) {
      assertThat(rows(text.replace("&NBSP", " ")).toString())
          .isEqualToIgnoringCase(expected.toString());
    }
  }

  @Test
  void formatsWithoutHeadingsGiveTheSameBottomSide() {
    for (InputFile each :
        List.of(
            file("b.mnb", Sample.EAGLE_BOTTOM), file(Sample.ALLEGRO), file(Sample.GERBER_BOTTOM))) {
      assertThat(sites(BoardLoader.load(each, BOTTOM))).containsExactly(Q1_ON_MACHINE);
    }
    assertThat(rows(Sample.GERBER_BOTTOM)).containsExactly("Q1|BC847|SOT-23|50.8|38.1|150|bottom");
  }

  @Test
  void allegroWithExclamationMarks() {
    String heading = "#refdes ! symbol_x ! symbol_y ! rotation ! mirror ! symbol_name\n#-----\n";
    String body = "R1 ! 25.4 ! 12.7 ! 90 !   ! R_0603\nQ1 ! 50.8 ! 38.1 ! 30 ! m ! SOT-23\n";
    String title = "VERSION = 2.0\nUUNITS = MILLIMETERS\n";
    assertThat(rows(title + heading + body)).isEqualTo(rows(Sample.ALLEGRO));
    assertThat(rows(title + body)).isEqualTo(rows(Sample.ALLEGRO));
  }

  @Test
  void eagleValuesMayBeMissingOrHoldSpaces() {
    String text = "C1  1.50 -5.25  90 10 uF 50v C1206\nT1 21.50 14.25 180  SOT23\n";
    assertThat(rows(file("b.MNB", text), BoardSettings.DEFAULTS))
        .containsExactly(
            "C1|10 uF 50v|C1206|1.5|-5.25|90|bottom", "T1||SOT23|21.5|14.25|180|bottom");
    assertThat(rows("C1,1.50,-5.25,90,10 uF 50v,C1206\nT1,21.50,14.25,180,,SOT23\n"))
        .isEqualTo(rows(text));
    assertThat(BoardLoader.list(file(text), BoardSettings.DEFAULTS).notes())
        .anyMatch(note -> note.contains("names no side"));
  }

  @Test
  void alignedColumnsTellAValueWithASpaceFromAPackageWithOne() {
    assertThat(
            rows(
                """
        ## Unit = mm, Angle = deg.
        # Ref    Val                  Package         PosX       PosY        Rot     Side
        R1       10k              R_0603              1.0000     2.0000       0.0    Front
        D1       LED red          LED_0603            5.0000     2.0000       0.0    Front
        SW1      SW               Slide 2way          9.0000     2.0000       0.0    Front
        U1       sixteen chars 12 Wide body          13.0000     2.0000       0.0    Front
        J1                        USB-C              17.0000     2.0000       0.0    Front
        R2       0                0402               21.0000     2.0000       0.0    Front
        """))
        .extracting(row -> row.substring(0, row.indexOf("|2|0|")))
        .containsExactly(
            "R1|10k|R_0603|1",
            "D1|LED red|LED_0603|5",
            "SW1|SW|Slide 2way|9",
            "U1|sixteen chars 12|Wide body|13",
            "J1||USB-C|17",
            "R2|0|0402|21");
  }

  @Test
  void aLongFootprintMayPushAnOldAltiumRowOutOfLine() {
    String row =
        "U1         A_very_long_footprint name   1mm 2mm 0mm 0mm 1mm 2mm  T   0.00 1k, 1% 0\n";
    assertThat(rows(Sample.PROTEL_TEXT.text + row))
        .endsWith("U1|1k, 1% 0|A_very_long_footprint name|1|2|0|top");
  }

  @Test
  void workbooksAreSearchedForTheTableAndItsContinuation() {
    String heading = "Designator,Footprint,Mid X,Mid Y,Layer,Rotation,Comment\n";
    byte[] bytes =
        Sample.workbook(
            "Cover sheet",
            "Title\n" + heading + "R1,R_0603,1000mil,500mil,T,90,0.10000000000000001",
            heading + "Q1,SOT-23,2000mil,1500mil,B,-30,BC847");
    assertThat(rows(InputFile.of("b.xlsx", bytes), BoardSettings.DEFAULTS))
        .containsExactly("R1|0.1|R_0603|25.4|12.7|90|top", "Q1|BC847|SOT-23|50.8|38.1|-30|bottom");
  }

  @Test
  void columnsNameWhatHeadingsDoNot() {
    String body = "T;2,5;R1;40;0603;90;10k\n";
    String headed = "Wo;Quer;Teil;Hoch;Form;Dreh;Aufdruck\n" + body;
    assertThatThrownBy(() -> rows(headed)).hasMessageContainingAll("board.txt:1", "--columns");
    BoardSettings byName =
        inMillimetres("ref=teil,x=Quer,y=Hoch,side=Wo,package=Form,rot=Dreh,value=7");
    BoardSettings byNumber = inMillimetres("ref=3,x=2,y=4,side=1,package=5,rotation=6,value=7");
    assertThat(rows(file(headed), byName))
        .containsExactly("R1|10k|0603|2.5|40|90|top")
        .isEqualTo(rows(file(headed), byNumber))
        .isEqualTo(rows(file(body), byNumber));
    assertThatThrownBy(() -> rows(file(headed), inMillimetres("ref=Teil,x=Qer,y=Hoch")))
        .hasMessageContaining("x=Qer");
  }

  @Test
  void aTableWithNoHeadingAndASideColumnIsNotMistakenForEagle() {
    assertThatThrownBy(() -> rows("R1,10,20,90,top,0603\nR2,30,20,90,bottom,0603\n"))
        .hasMessageContaining("--columns");
  }

  private static BoardSettings inMillimetres(String columns) {
    return BoardSettings.builder().unit(Unit.MM).columns(columns).build();
  }
}
