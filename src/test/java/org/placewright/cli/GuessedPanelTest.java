package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class GuessedPanelTest {
  private static final String REFUSAL = "layout was guessed";

  @TempDir Path folder;

  private Path plan(String options) throws IOException {
    Path board =
        Files.writeString(
            folder.resolve("board.csv"),
            "Ref,Val,Package,PosX,PosY,Rot\nR1,10k,R_0603,5,5,0\nR2,10k,R_0603,30,20,0\n");
    Path plan = folder.resolve("plan.json");
    List<Object> words = new ArrayList<>(List.of("plan", board, "--out", plan));
    words.addAll(List.of(("--machine grbl-1 --iterations 10 " + options).split(" ")));
    assertThat(Cli.run(words.toArray()).status()).isZero();
    return plan;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --side bottom | aligned
          --panel 2x1 --panel-pitch 40,40 --panel-rotation 180 | aligned
          --panel 2x1 --panel-pitch 40,40 --panel-rotation 0,180 --board-size 35x25 | aligned
          --panel 2x1 --panel-pitch 40,40 --panel-rotation 0,180 | guessed
          --panel 2x1 --board-size 35x25 | guessed
          """)
  void aRealRigNeedsAlignmentOrWhatAlignmentCannotGive(String options, String refusal)
      throws IOException {
    Cli run = Cli.run("run", plan(options), "--port", folder.resolve("port"), "--yes");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(refusal);
  }

  @Test
  void aGuessedPanelIsForEstimatesOnly() throws IOException {
    Path plan = plan("--panel 2x1");
    Path port = folder.resolve("port");

    assertThat(Cli.run("rig", "align", plan, "R1_1=105,105", "R2_1=130,120").err())
        .contains(REFUSAL);
    assertThat(Cli.run("serve", plan, "--port", port, "--http-port=0", "--mqtt-port=0").err())
        .contains(REFUSAL);
    assertThat(Cli.run("export", plan, "--to", "gcode").err()).contains(REFUSAL);
    assertThat(Cli.run("export", plan, "--to=openpnp", "--out", folder).err()).contains(REFUSAL);
    assertThat(Cli.run("export", plan, "--to", "loading").status()).isZero();
    assertThat(Cli.run("run", plan, "--port", "virtual", "--time-scale", 1e6).status()).isZero();
  }
}
