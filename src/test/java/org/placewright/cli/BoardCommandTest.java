package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.placewright.formats.loader.Reading.KICAD_HEADING;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.text.InputFile;
import org.placewright.machine.Machine;
import org.placewright.planning.start.FeederLayout;

class BoardCommandTest {
  private static final String SMALL = "simulation/sensor-node.csv";

  @Test
  void jsonListsEveryRowAsWritten(@TempDir Path folder) throws IOException {
    Path board =
        Files.writeString(
            folder.resolve("b.csv"),
            KICAD_HEADING + "C1,1µF,0603,-50.5,-47,-90,bottom\nFID1,,Fiducial,10,-20,0,top\n");
    JsonNode placements =
        new ObjectMapper()
            .readTree(Cli.run("board", board, "--json", "--origin", "1,-60").out())
            .get("placements");
    assertThat(placements.get(0).toString())
        .startsWith(
            """
        {"ref":"C1","value":"1µF","package":"0603","x":-50.5,"y":-47,"rotation":-90,"side":"bottom",""");
    assertThat(placements.get(0).has("skipped")).isFalse();
    assertThat(placements.get(1).get("skipped").asText()).isEqualTo("fiducial");
  }

  @Test
  void theTableSaysWhatBecomesOfEachRow() {
    assertThat(Cli.run("board", SMALL, "--skip", "U1,Y*").out())
        .containsPattern("C1 +100nF .* medium nozzle, 8 mm tape")
        .containsPattern("Y1 .* left out: by request")
        .contains("Top: 54 parts");
  }

  @ParameterizedTest
  @CsvSource({"sensor-node, 56, lumenpnp-v4", "motor-controller, 395, desktop-2"})
  void theExampleBoardsAreKnownAndFitTheirMachines(String name, int parts, String machineName) {
    Machine machine = MachineProfiles.bundled(machineName);
    LoadedBoard loaded =
        BoardLoader.load(
            InputFile.read(Path.of("simulation", name + ".csv")), BoardSettings.DEFAULTS, machine);
    assertThat(loaded.notes()).isEmpty();
    assertThat(loaded.board().placements()).hasSize(parts);
    assertThat(loaded.board().fiducials()).hasSize(3);
    assertThat(FeederLayout.fits(loaded.board(), machine)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--unit|feet",
        "--origin|NaN,1",
        "--board-size|0x5",
        "--panel|1.5x2",
        "--panel|0x2",
        "--panel-skip|1",
        "--bottom-x|maybe",
        "--bottom-angle|b",
        "--columns|colour=3"
      })
  void badOptionsExitWithTwo(String option, String value) {
    Cli run = Cli.run("board", SMALL, option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(option.replace("-skip", ""));
  }
}
