package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Node;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.testing.Processes;
import org.placewright.testing.Programs;

class PlanCommandTest {
  private static final String BOARD = "simulation/sensor-node.csv";
  @TempDir Path folder;

  @Test
  void summaryAnswersTheQuestionsOfAQuote() {
    Cli run = plan("desktop-2", "--report", folder.resolve("r.html"));
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("Cycle time", "Parts per hour", "OpenPnP baseline", "Lower bound")
        .contains("nozzle changes", "Feeder loading list", "STM32L072KB");
    assertThat(run.err()).contains("left out").doesNotContain("\rPlanning");
    assertThat(folder.resolve("r.html")).content().contains("sensor-node");
  }

  @Test
  @Timeout(120)
  void ctrlCWritesTheBestPlanSoFar() throws Exception {
    Path file = folder.resolve("p.json");
    // A test run in the background inherits an ignored SIGINT, which Java would never see.
    List<String> words =
        new ArrayList<>(
            List.of(Programs.require("perl").toString(), "-e", "$SIG{INT}='DEFAULT'; exec @ARGV"));
    words.addAll(
        Processes.command(
            List.of(), "plan", BOARD, "--machine", "inline-6", "--time-limit", 600, "--out", file));
    Process planning = new ProcessBuilder(words).redirectErrorStream(true).start();
    try (BufferedReader output = planning.inputReader()) {
      assertThat(output.readLine()).contains("top side");
      new ProcessBuilder("sh", "-c", "kill -INT " + planning.pid()).start().waitFor();

      assertThat(output.lines()).contains("Interrupted: this is the best plan so far.");
      assertThat(planning.waitFor()).isZero();
      assertThatCode(() -> PlanValidator.check(PlanFile.read(file))).doesNotThrowAnyException();
    } finally {
      planning.destroyForcibly();
    }
  }

  @Test
  void jsonAgreesWithThePlanFile() {
    Cli run = plan("inline-6", "--json", "--out", folder.resolve("p.json"));
    Plan plan = PlanFile.read(folder.resolve("p.json"));
    Map<String, Node> json = Documents.parse("out.json", run.out()).entries();
    assertThat(json.get("cycleTime").number()).isEqualTo(plan.cycleTime());
    assertThat(json.get("lowerBound").number()).isBetween(0.0, plan.cycleTime());
    assertThat(json.get("time").entries().values().stream().mapToDouble(Node::number).sum())
        .isCloseTo(plan.cycleTime(), within(1e-6));
    assertThat(json.get("feeders").list().stream().mapToDouble(f -> picks(f)).sum())
        .isEqualTo(plan.board().placements().size());
  }

  @Test
  void aRigProfileAddsTheFirmwaresTimeAndExportsGcode() {
    Path file = folder.resolve("p.json");
    assertThat(plan("lumenpnp-v4", "--out", file).out()).contains("On the rig");
    assertThat(Cli.run("export", file, "--to", "gcode").out()).contains("G28", "; place R1");
  }

  @Test
  void seedAndIterationsRepeatThePlan() {
    plan("revolver-12", "--seed", 7, "--out", folder.resolve("a.json"));
    plan("revolver-12", "--seed", 7, "--out", folder.resolve("b.json"));
    assertThat(folder.resolve("a.json")).hasSameTextualContentAs(folder.resolve("b.json"));
  }

  @Test
  void savedSetupHoldsFeedersInPlace() {
    Path setup = folder.resolve("loaded.yaml");
    plan("inline-6", "--save-setup", setup, "--out", folder.resolve("a.json"));
    Cli run = plan("inline-6", "--setup", setup, "--seed", 9, "--out", folder.resolve("b.json"));
    assertThat(run.out()).contains("in place");
    assertThat(PlanFile.read(folder.resolve("b.json")).setup().feeders())
        .containsExactlyInAnyOrderElementsOf(
            PlanFile.read(folder.resolve("a.json")).setup().feeders());
  }

  @Test
  void aBoardThatDoesNotFitIsRefusedOrSplit() throws IOException {
    Path small = folder.resolve("small.yaml");
    Files.writeString(small, MachineProfiles.text("desktop-2").replace("slots: 34", "slots: 8"));
    Cli refused = plan(small);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("8 feeder slots are missing", "--passes");

    Cli split = plan(small, "--passes", "--out", folder.resolve("p.json"));
    assertThat(split.out()).contains("Pass 2 of 2", "All passes");
    assertThat(
            Stream.of("p-pass1.json", "p-pass2.json")
                .flatMap(name -> PlanFile.read(folder.resolve(name)).board().placements().stream()))
        .doesNotHaveDuplicates()
        .hasSize(56);
  }

  @Test
  void noInputAndNoOtherOutputIsOverwritten() throws IOException {
    Path machine = Files.writeString(folder.resolve("m.yaml"), MachineProfiles.text("desktop-2"));
    Path same = folder.resolve("same");
    for (Cli run :
        List.of(plan(machine, "--out", machine), plan(machine, "--out", same, "--report", same))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("this command also uses it");
    }
    assertThat(machine).hasContent(MachineProfiles.text("desktop-2"));
    assertThat(same).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--time-limit|NaN|--time-limit must be from 0",
        "--time-limit|1|Give one of them",
        "--threads|0|--threads must be from 1",
        "--strategy|full-lode|Did you mean 'full-load'?",
        "--time-limt|1|Did you mean '--time-limit'?",
        "--out|simulation|it is a folder",
        "--setup|missing.yaml|missing.yaml: no such file"
      })
  void badOptionsEndInStatusTwoWithARemedy(String option, String value, String message) {
    Cli run = plan("desktop-2", option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }

  private static double picks(Node feeder) {
    return feeder.entries().get("perBoard").number();
  }

  private static Cli plan(Object machine, Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("plan", BOARD, "--machine", machine, "--iterations", 2000));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }
}
