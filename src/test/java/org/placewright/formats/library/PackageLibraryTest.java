package org.placewright.formats.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.formats.loader.Reading.KICAD_HEADING;
import static org.placewright.formats.loader.Reading.file;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.text.InputFile;
import org.placewright.support.Bundled;
import org.placewright.testing.Damage;
import org.placewright.testing.Samples;

class PackageLibraryTest {
  private static final PartId ID = new PartId("", "");

  @ParameterizedTest
  @CsvSource({
    "R0402, 1, 0.5, small, 8",
    "c_0201, 0.6, 0.3, small, 8",
    "C_0201_0603Metric, 0.6, 0.3, small, 8",
    "603, 1.6, 0.8, medium, 8",
    "C_0805_2012Metric_Pad1.15x1.40mm, 2, 1.2, medium, 8",
    "RESC1608X55N, 1.6, 0.8, medium, 8",
    "RESC0402_N, 1, 0.5, small, 8",
    "RC2512, 6.3, 3.2, large, 12",
    "SOT23-5, 2.9, 1.6, medium, 8",
    "SOT-223-3_TabPin2, 6.5, 3.5, large, 12",
    "QFN50P500X500X80-33N, 5, 5, large, 12",
    "SOIC127P600X175-8N, 5.1, 3.9, large, 12",
    "CAPAE830X1050N, 8.3, 8.3, large, 16",
    "QFN-16-1EP_3x3mm_P0.5mm_EP1.7x1.7mm, 3, 3, medium, 12",
    "LQFP-64_L10.0-W10.0-P0.50, 10, 10, large, 24",
    "SOIC-14, 8.9, 3.9, large, 16",
    "XY123_24QFN, 4, 4, large, 12",
    "CP_Elec_6.3x7.7, 6.3, 6.3, large, 16",
    "R_Array_Convex_4x0603, 3.2, 1.6, medium, 8",
    "D_SMA, 4.3, 2.6, medium, 12"
  })
  void knowsPackagesFromTheirNames(
      String name, double length, double width, String nozzle, double tape) {
    Part part = Handling.part(ID, PackageLibrary.bundled().lookUp(name));
    assertThat(part)
        .extracting(Part::length, Part::width, Part::nozzle, Part::tapeWidth, Part::speed)
        .containsExactly(length, width, nozzle, tape, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "RESC1608X55N, 0.55",
    "CP_Elec_6.3x7.7, 7.7",
    "CP_EIA-7343-31_Kemet-D, 3.1",
    "L_7x7mm_H4.5mm, 4.5",
    "TSSOP-8_3x3mm, 1.2"
  })
  void readsHeights(String name, double height) {
    assertThat(PackageLibrary.bundled().lookUp(name).height()).isEqualTo(height);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAX1206", "Conn_2x05_P2.54mm", "Holder_1x20mm", "Odd_Pad2.2x2.5mm", ""})
  void partNumbersPinCountsAndPadsAreNoBodySize(String name) {
    assertThat(PackageLibrary.bundled().lookUp(name).isEnough()).isFalse();
  }

  @Test
  void theUsersLibraryOverridesOnlyWhatItGives() {
    BoardSettings settings =
        BoardSettings.builder().packages(InputFile.read(Samples.path("packages-1.yaml"))).build();
    String text = KICAD_HEADING + "Q1,BC847,sot-23-3,5,5,270,top\nC1,1mF,CP_BigCan_v2,25,5,0,top\n";
    List<Placement> placed = BoardLoader.load(file(text), settings).board().placements();
    assertThat(placed.get(0).rotation()).isEqualTo(90);
    assertThat(placed.get(0).part().nozzle()).isEqualTo("medium");
    assertThat(placed.get(1).part())
        .isEqualTo(new Part(new PartId("1mF", "CP_BigCan_v2"), "wide", 32, 14, 12, 10, 0.4));
  }

  @Test
  void unknownPackagesGetTheStatedDefaultAndOneWarning() {
    LoadedBoard loaded =
        BoardLoader.load(
            file(KICAD_HEADING + "U1,a,Odd,5,5,0,top\nU2,b,Odder,25,5,0,top\n"),
            BoardSettings.DEFAULTS);
    assertThat(loaded.board().parts().get(0))
        .isEqualTo(new Part(new PartId("a", "Odd"), "medium", 12, 1.5, 4, 3, 1));
    assertThat(loaded.notes())
        .singleElement()
        .asString()
        .contains("medium nozzle, 12 mm tape, 4 x 3 x 1.5 mm", "'Odd', 'Odder'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{match: A, speed: 2}|speed",
        "{match: A, hieght: 1}|height",
        "{height: 1}|match",
        "{match: A, body: [1]}|length and the width",
        "{contains: A*}|wildcards"
      })
  void badEntriesAreRefusedWithTheirLine(String entry, String cause) {
    assertThatThrownBy(() -> read("packages:\n  - " + entry))
        .hasMessageContainingAll("own.yaml:2", cause);
  }

  @Test
  void librariesFitTheSchemaAndSurviveDamage() {
    String sample = Samples.text("packages-1.yaml");
    assertThat(Samples.schemaErrors("packages", sample)).isEmpty();
    assertThat(
            Samples.schemaErrors(
                "packages", Bundled.text("machine-profiles/packages.yaml").orElseThrow()))
        .isEmpty();
    assertThatThrownBy(() -> read(sample.replace("format: 1", "format: 2")))
        .hasMessageContaining("newer");
    Damage.survives("own.yaml", sample, 200, text -> read(text).lookUp("SOT-23"));
  }

  private static PackageLibrary read(String text) {
    return PackageLibrary.of(List.of(file("own.yaml", text)));
  }
}
