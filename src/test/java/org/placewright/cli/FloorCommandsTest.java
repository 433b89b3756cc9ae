package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FloorCommandsTest {
  private static final String BOARD = "simulation/sensor-node.csv";
  private static final String REVISED = "simulation/sensor-node-b.csv";

  @TempDir Path folder;

  private static Cli briefly(Object... args) {
    return Cli.run(
        Stream.concat(Stream.of(args), Stream.of("--iterations", "20000", "--threads", "1"))
            .toArray());
  }

  private static JsonNode json(Cli run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  private static void assertRefused(Cli run, String message) {
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aLinesFolderIsSimulatedAndGivesItsRefills() throws IOException {
    Path plans = folder.resolve("plans");
    Path report = folder.resolve("line.html");
    Object[] args = {
      "line",
      BOARD,
      "--line",
      "mixed-line",
      "--out",
      plans,
      "--boards",
      5,
      "--report",
      report,
      "--json"
    };
    Cli first = briefly(args);
    assertThat(briefly(args).out()).isEqualTo(first.out());
    JsonNode line = json(first);
    assertThat(plans.toFile().list())
        .containsExactlyInAnyOrder("1-revolver-12.json", "2-inline-6.json", "3-sequential-1.json");
    assertThat(Files.readString(report))
        .contains("Line balance", "The batch on the line", "Loading sheet");
    double cycle = line.get("cycleTime").asDouble();
    assertThat(
            line.get("machines")
                .get(line.get("bottleneck").asInt() - 1)
                .get("cycleTime")
                .asDouble())
        .isEqualTo(cycle);
    assertThat(line.at("/simulation/machines/2/starved").asDouble()).isPositive();

    JsonNode simulated =
        json(Cli.run("simulate", plans, "--boards", 5, "--line", "mixed-line", "--json"));
    assertThat(simulated.at("/batchTime/median").asDouble())
        .isCloseTo(line.at("/simulation/batchTime/median").asDouble(), within(1e-3))
        .isGreaterThan(5 * cycle);

    JsonNode feeder = line.at("/machines/1/feeders/0");
    String name = "2:" + feeder.get("bank").asText() + ":" + feeder.get("slot");
    JsonNode refills = json(Cli.run("refills", plans, "--stock", name + "=0", "--json"));
    assertThat(refills.at("/order/0/value")).isEqualTo(feeder.get("value"));
    assertThat(refills.get("operators").asInt()).isEqualTo(1);
    assertRefused(
        Cli.run("refills", plans, "--stock", "9:front:1=0"),
        "no reel of these plans begins at 9:front:1");
    assertRefused(
        briefly("line", BOARD, "--machine", "revolver-12", "--out", plans),
        "2-inline-6.json would pass for a machine");
  }

  @Test
  void aFamilysSetUpFileIsAnOrdinaryOne() throws IOException {
    JsonNode family =
        json(
            briefly(
                "family",
                BOARD + ":100",
                REVISED + ":20",
                "--machine",
                "desktop-2",
                "--out",
                folder,
                "--json"));
    assertThat(family.get("groups")).hasSize(1);
    JsonNode replanned =
        json(
            briefly(
                "plan",
                REVISED,
                "--machine",
                "desktop-2",
                "--setup",
                folder.resolve("setup-1.yaml"),
                "--json"));
    assertThat(replanned.get("feeders").findValuesAsText("fixed")).containsOnly("true");
    JsonNode simulated =
        json(Cli.run("simulate", folder.resolve("2-sensor-node-b.json"), "--json"));
    assertThat(simulated.get("cycleTime").asDouble())
        .isCloseTo(family.at("/groups/0/boards/1/cycleTime").asDouble(), within(1e-3));
  }

  @Test
  void aReworkPlanRunsOnTheVirtualRig() throws IOException {
    Path plan = folder.resolve("rework.json");
    JsonNode rework =
        json(
            briefly("rework", BOARD, REVISED, "--machine", "lumenpnp-v4", "--out", plan, "--json"));
    assertThat(rework.get("lift"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrder("C8", "C9", "C18", "D1", "D3", "R9", "R10");
    assertThat(rework.get("place"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrder("C8", "C9", "D1", "D3", "R9", "R10", "R24");
    assertThat(
            json(Cli.run("run", plan, "--port", "virtual", "--time-scale", 1000, "--json"))
                .get("placed")
                .asInt())
        .isEqualTo(7);
  }

  @Test
  void reworkTakesReferencesAndKnowsWhenThereIsNothingToDo() {
    assertThat(
            briefly(
                    "rework",
                    BOARD,
                    "--replace",
                    "R1",
                    "--remove",
                    "U1",
                    "--add",
                    "C1",
                    "--machine",
                    "desktop-2")
                .out())
        .contains("2 parts to lift, 2 to place");
    assertThat(briefly("rework", BOARD, BOARD, "--machine", "desktop-2").err())
        .contains("nothing to do");
    assertRefused(
        briefly("rework", BOARD, "--replace", "R999", "--machine", "desktop-2"),
        "'R999' is not among");
    assertRefused(briefly("rework", BOARD, "--machine", "desktop-2"), "either two revisions");
  }

  @Test
  void badCommandLinesAreRefusedAndNoInputIsOverwritten() throws IOException {
    Path board = Files.copy(Path.of(BOARD), folder.resolve("board.csv"));
    assertRefused(briefly("line", board), "no machine is named");
    assertRefused(
        briefly("line", board, "--machine", "desktop-2", "--line", "mixed-line"), "named twice");
    assertRefused(briefly("family", board, "--machine", "desktop-2"), "board.csv:100");
    assertRefused(
        briefly("family", board + ":3", "--machine", "desktop-2", "--report", board),
        "also uses it");
    assertThat(board).hasSameTextualContentAs(Path.of(BOARD));
  }
}
