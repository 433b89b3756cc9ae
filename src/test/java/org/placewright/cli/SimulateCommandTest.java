package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.formats.plan.PlanFile;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.testing.RandomJobs;

class SimulateCommandTest {
  private static final String BOARD = "simulation/sensor-node.csv";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Plan plan = RandomJobs.plain(1, RandomJobs.Kind.DESKTOP, 30).plan(1);
  @TempDir Path folder;

  private Path write(Plan written) {
    Path file = folder.resolve("plan.json");
    PlanFile.write(file, written);
    return file;
  }

  private static JsonNode json(Cli run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    return JSON.readTree(run.out());
  }

  @Test
  void withNoScenarioTheCycleTimeIsThePlans() throws IOException {
    JsonNode result = json(Cli.run("simulate", write(plan), "--json"));

    assertThat(result.get("cycleTime").asDouble()).isCloseTo(plan.cycleTime(), within(1e-6));
    assertThat(result.at("/batchTime/median").asDouble()).isCloseTo(plan.cycleTime(), within(1e-6));
    assertThat(result.get("placed").asInt()).isEqualTo(30);
  }

  @Test
  void aPaddedPlanGetsItsTrueTimeAndANote() throws IOException {
    List<Step> padded =
        plan.steps().stream()
            .map(
                step ->
                    new Step(
                        step.action(),
                        2 * step.start(),
                        2 * step.end(),
                        step.gantry(),
                        step.offset()))
            .toList();

    Cli run =
        Cli.run(
            "simulate",
            write(new Plan(plan.machine(), plan.board(), plan.setup(), padded)),
            "--json");

    assertThat(json(run).get("cycleTime").asDouble()).isCloseTo(plan.cycleTime(), within(1e-6));
    assertThat(run.err()).contains("The simulated time is used");
  }

  @Test
  void theEventLogTellsTheFirstRunAndCanBeWrittenAgain() throws IOException {
    Path log = Files.writeString(folder.resolve("events.jsonl"), "an older log");

    JsonNode result =
        json(
            Cli.run(
                "simulate",
                write(plan),
                "--boards",
                40,
                "--scenario",
                "workshop",
                "--runs",
                3,
                "--events",
                log,
                "--json"));

    List<JsonNode> lines = new ArrayList<>();
    for (String line : Files.readAllLines(log)) {
      lines.add(JSON.readTree(line));
    }
    Map<String, Long> counts =
        lines.stream()
            .collect(
                Collectors.groupingBy(line -> line.get("event").asText(), Collectors.counting()));
    assertThat(lines.get(0).get("format").asInt()).isEqualTo(1);
    assertThat(counts)
        .containsEntry("placed", 1200L)
        .containsEntry("board-done", 40L)
        .containsKeys("step", "picked", "pick-failed", "alarm", "refilled", "alarm-cleared");
    assertThat(lines.stream().map(line -> line.get("time").asDouble()).toList()).isSorted();
    assertThat(lines.get(lines.size() - 1).get("time").asDouble())
        .isCloseTo(result.at("/runTimes/0").asDouble(), within(1e-6));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsReportedWithTheLogsName() {
    Cli run = Cli.run("simulate", write(plan), "--boards", 5, "--events", "/dev/full");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot write /dev/full");
  }

  @Test
  void aBoardIsPlannedSimulatedAndReportedInOneGo() {
    Path report = folder.resolve("quote.html");

    Cli run =
        Cli.run(
            "simulate",
            BOARD,
            "--machine",
            "desktop-2",
            "--iterations",
            1000,
            "--boards",
            20,
            "--scenario",
            "workshop",
            "--runs",
            10,
            "--report",
            report);

    assertThat(run.out())
        .as(run.err())
        .contains(
            "20 boards",
            "5th to 95th percentile",
            "95% confidence",
            "OEE",
            "waiting for refills",
            "First runs out");
    assertThat(report).content(StandardCharsets.UTF_8).contains("workshop");
  }

  @Test
  void whatCannotWorkIsRefusedAndThePlanIsKept() throws IOException {
    Path file = write(plan);
    String before = Files.readString(file);
    Map<List<Object>, String> refusals =
        Map.of(
            List.of(file, "--boards", 0), "--boards",
            List.of(file, "--runs", -1), "--runs",
            List.of(file, "--machine", "inline-6"), "finished plan",
            List.of(file, "--side", "bottom"), "finished plan",
            List.of(file, "--events", file), "cannot write",
            List.of(file, "--scenario", "nowhere"), "typical",
            List.of(folder.resolve("missing.json")), "missing.json",
            List.of(BOARD), "--machine");

    refusals.forEach(
        (arguments, hint) -> {
          Cli run = Cli.run(Stream.concat(Stream.of("simulate"), arguments.stream()).toArray());
          assertThat(run.status()).as("%s", arguments).isEqualTo(2);
          assertThat(run.err()).contains(hint);
        });
    assertThat(file).hasContent(before);
  }
}
