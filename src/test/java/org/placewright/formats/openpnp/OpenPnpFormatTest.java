package org.placewright.formats.openpnp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.text.InputFile;
import org.placewright.support.BadInputException;
import org.placewright.testing.Damage;

class OpenPnpFormatTest {
  private DemoFiles files;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    files = DemoFiles.copiedTo(folder);
  }

  @Test
  void boardKeepsItsAnglesOnBothSides() {
    Board top = load("demo.board.xml", Side.TOP);
    assertThat(sites(top)).containsExactly("R1 10.0 5.0 30");
    assertThat(top.fiducials()).containsExactly(new Fiducial("F1", new Point(2, 2)));
    // One inch from the left of a 40 mm board is 14.6 mm from its right.
    assertThat(sites(load("demo.board.xml", Side.BOTTOM))).containsExactly("U1 14.6 12.7 20");
  }

  @Test
  void partsAndPackagesSayHowAPartIsHandled() {
    assertThat(load("demo.board.xml", Side.BOTTOM).parts())
        .containsExactly(
            new Part(new PartId("Regulator", "SOT-223"), "Wide", 12, 2.54, 6.5, 3.5, 0.5));
    assertThat(load("demo.board.xml", Side.TOP).parts().get(0).id())
        .isEqualTo(new PartId("10k", "R0603"));
  }

  @Test
  void panelTurnsAndFlipsItsBoards() {
    // Flipped, U1 is at (14.6, 12.7); a quarter turn about (90, 5) takes it to (77.3, 19.6).
    assertThat(sites(load("demo.panel.xml", Side.TOP)))
        .containsExactly("Brd1/R1 15.0 10.0 30", "Brd2/U1 77.3 19.6 110");
    assertThat(sites(load("demo.panel.xml", Side.BOTTOM)))
        .containsExactly("Brd1/U1 69.6 17.7 20", "Brd2/R1 15.0 35.0 300");
  }

  @Test
  void jobPlacesWhatFacesUpIsEnabledAndIsNotYetPlaced() {
    assertThat(sites(load("demo.job.xml", Side.TOP)))
        .containsExactly(
            "Pnl1/Brd1/U1 269.6 117.7 20", "Pnl1/Brd2/R1 215.0 135.0 300", "Brd1/R2 64.0 55.0 0");
  }

  @Test
  void olderJobsListBoardLocations() {
    files.write(
        "old.job.xml",
        """
        <openpnp-job><board-locations>
          <board-location side="Bottom" board-file="demo.board.xml" enabled="true">
            <location units="Millimeters" x="100" y="100" z="0" rotation="180"/>
          </board-location>
        </board-locations></openpnp-job>
        """);
    assertThat(sites(load("old.job.xml", Side.TOP))).containsExactly("U1 85.4 87.3 200");
  }

  @Test
  void encodingAndLineEndsDoNotMatter() throws IOException {
    Board clean = load("demo.job.xml", Side.TOP);
    String text = "\n<?xml version='1.0' encoding='UTF-8'?>\n" + DemoFiles.text("demo.job.xml");
    Files.write(
        files.path("demo.job.xml"), text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    assertThat(load("demo.job.xml", Side.TOP)).isEqualTo(clean);
  }

  @Test
  void noEntityIsLoaded() {
    Path secret = files.write("secret.txt", "R9");
    String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>\n";
    files.write("demo.board.xml", doctype + DemoFiles.text("demo.board.xml").replace("R1", "&e;"));
    assertThatThrownBy(() -> load("demo.board.xml", Side.TOP))
        .hasMessageContaining("demo.board.xml:1: a DOCTYPE is not allowed");
  }

  @Test
  void anUploadedJobOpensNoFile() {
    String text =
        DemoFiles.text("demo.job.xml").replace("\"demo.", "\"" + files.folder() + "/demo.");
    InputFile upload = InputFile.of("upload", text.getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> BoardLoader.load(upload, BoardSettings.DEFAULTS))
        .hasMessageContaining("Send the board file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "demo.board.xml|x=\"10\"|x=\"NaN\"|demo.board.xml:5: <location> has x=\"NaN\"",
        "demo.board.xml|Inches|Cubits|demo.board.xml:8: <location> has units",
        "demo.board.xml|Bottom|Back|not one of Top, Bottom",
        "demo.panel.xml|demo.board.xml|demo.panel.xml|a panel holds itself",
        "demo.panel.xml|demo.board.xml|gone.xml|demo.panel.xml:4: <object> names gone.xml",
        "demo.panel.xml|demo.board.xml|parts.xml|holds <openpnp-parts>",
        "demo.job.xml|2.0|3.0|Update Placewright"
      })
  void faultsNameFileAndLine(String file, String right, String wrong, String message) {
    files.edit(file, right, wrong);
    assertThatThrownBy(() -> load("demo.job.xml", Side.TOP))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void damagedFilesNeverCrash() {
    for (String name :
        List.of("demo.job.xml", "demo.panel.xml", "demo.board.xml", "parts.xml", "packages.xml")) {
      Damage.survives(
          ".xml",
          DemoFiles.text(name),
          120,
          text -> {
            files.write(name, text);
            load("demo.job.xml", Side.TOP);
          });
      files.write(name, DemoFiles.text(name));
    }
  }

  private Board load(String name, Side side) {
    BoardSettings settings = BoardSettings.builder().side(side).build();
    return BoardLoader.load(InputFile.read(files.path(name)), settings).board();
  }

  private static List<String> sites(Board board) {
    return board.placements().stream()
        .map(
            p ->
                String.format(
                    Locale.ROOT,
                    "%s %.1f %.1f %.0f",
                    p.ref(),
                    p.position().x(),
                    p.position().y(),
                    p.rotation()))
        .toList();
  }
}
