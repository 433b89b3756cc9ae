package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.machine.Machine;
import org.placewright.machine.PartLimits;

class CompareCommandTest {
  private static final String BOARD = "simulation/sensor-node.csv";

  @TempDir Path folder;

  private Path tinyMachine() throws IOException {
    Machine desktop = MachineProfiles.bundled("desktop-2");
    Machine lowClearance = desktop.toBuilder().partLimits(new PartLimits(0.01, 0.01)).build();
    return Files.writeString(
        folder.resolve("tiny.yaml"), MachineProfiles.yaml("Places nothing.", lowClearance));
  }

  @Test
  void everyMachineMeetsEveryStrategyAndTheQuickestLeads() throws IOException {
    Cli run =
        Cli.run(
            "compare",
            BOARD,
            "--machine",
            "desktop-2",
            "--machine",
            "revolver-12",
            "--strategy",
            "openpnp",
            "--strategy",
            "search",
            "--iterations",
            20_000,
            "--json");

    assertThat(run.status()).as(run.err()).isZero();
    JsonNode results = new ObjectMapper().readTree(run.out()).get("results");
    assertThat(results.findValuesAsText("machine"))
        .containsExactly("revolver-12", "revolver-12", "desktop-2", "desktop-2");
    assertThat(results.findValuesAsText("strategy"))
        .containsExactly("search", "openpnp", "search", "openpnp");
    assertThat(results.at("/1/cycleTime").asDouble())
        .isCloseTo(results.at("/0/baselineTime").asDouble(), within(1e-6));
  }

  @Test
  void aMachineThatCannotBuildTheBoardIsListedWithItsReason() throws IOException {
    Cli run =
        Cli.run(
            "compare",
            BOARD,
            "--machine",
            tinyMachine(),
            "--machine",
            "desktop-2",
            "--iterations",
            0,
            "--boards",
            5,
            "--scenario",
            "typical",
            "--runs",
            5);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("desktop-2", "95th percentile", "Not on " + tinyMachine());
  }

  @Test
  void noMachineThatCanIsBadInput() throws IOException {
    Cli run = Cli.run("compare", BOARD, "--machine", tinyMachine(), "--iterations", 0);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("none of the machines");
  }
}
