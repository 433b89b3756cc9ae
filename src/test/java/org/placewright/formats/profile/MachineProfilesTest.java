package org.placewright.formats.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.formats.yaml.Documents;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.machine.PartLimits;
import org.placewright.machine.Station;
import org.placewright.support.BadInputException;
import org.placewright.testing.Damage;
import org.placewright.testing.Samples;

class MachineProfilesTest {
  private static final String SAMPLE = Samples.text("machine-1.yaml");

  @Test
  void frozenSampleKeepsItsMeaning() {
    Machine machine = parse(SAMPLE);
    Body gantry = new Body(new Axis(400, 2000, -20, 400), new Axis(300, 1500, 0, 300));
    Body rack = new Body(new Axis(100, Double.POSITIVE_INFINITY, -50, 50), Axis.FIXED);
    assertThat(machine.metric()).isEqualTo(Metric.MANHATTAN);
    assertThat(machine.gantry()).isEqualTo(new Gantry(gantry, new Point(0, 150), 0.01));
    assertThat(machine.head().offset(2)).isEqualTo(new Point(20, 0));
    assertThat(machine.head())
        .extracting("gangPick", "pickTime", "placeTime", "clearance")
        .containsExactly(true, 0.2, 0.25, 2.0);
    assertThat(machine.head().turnTime(0, 72)).isEqualTo(0.2);
    assertThat(machine.banks())
        .containsExactly(
            new Bank("front", new Point(10, 5), 10, 20, 8, 0.3, Body.FIXED),
            new Bank("rack", new Point(300, 295), -10, 10, 8, 0, rack));
    assertThat(machine.pickPoint("chips", 5)).isEqualTo(new Point(312, 65));
    assertThat(machine.pickPoint("strip", 2)).isEqualTo(new Point(250, 54));
    assertThat(machine.table().origin()).isEqualTo(new Point(100, 100));
    assertThat(machine.table().body().y().speed()).isEqualTo(80);
    assertThat(machine.camera()).contains(new Station(new Point(50, 60), 0.3));
    assertThat(machine.changer()).contains(new Station(new Point(20, 200), 2));
    assertThat(machine.discard()).contains(new Station(new Point(20, 60), 0.1));
    assertThat(machine.nozzleStock()).isEqualTo(Map.of("small", 2, "medium", 1, "large", 1));
    assertThat(machine.partLimits()).isEqualTo(new PartLimits(12, 40));
    assertThat(machine.feedersPerPart()).isEqualTo(2);
    assertThat(machine.feeders())
        .containsExactly(
            new Feeder(new PartId("10k", "0603"), "front", 3, 8),
            new Feeder(new PartId("MCU", "LQFP-32"), "chips", 1, 8));
  }

  @Test
  void bundledProfilesMatchTheirNamesAndKnowTheUsualNozzles() {
    assertThat(MachineProfiles.bundledNames())
        .contains("desktop-2", "revolver-12", "inline-6", "magazine-12", "sequential-1");
    for (String name : MachineProfiles.bundledNames()) {
      Machine machine = MachineProfiles.load(name);
      assertThat(machine.name()).isEqualTo(name);
      assertThat(List.of("small", "medium", "large"))
          .allMatch(nozzle -> machine.nozzlesAvailable(nozzle) > 0);
    }
  }

  @Test
  void profilesReadBackAndFitTheSchemaAsBundledAndAsWritten() {
    List<String> texts =
        new ArrayList<>(
            MachineProfiles.bundledNames().stream().map(MachineProfiles::text).toList());
    texts.add(SAMPLE);
    for (String text : texts) {
      String written = MachineProfiles.yaml("", parse(text));
      assertThat(parse(written)).isEqualTo(parse(text));
      assertThat(Samples.schemaErrors("machine", text)).isEmpty();
      assertThat(Samples.schemaErrors("machine", written)).isEmpty();
    }
    assertThat(Samples.schemaErrors("machine", SAMPLE.replace("speed: 400", "speed: 0")))
        .isNotEmpty();
  }

  @Test
  void aProfileSavedAnotherWayIsTheSameMachine(@TempDir Path folder) throws IOException {
    String typed = SAMPLE.replace("pick-time: 0.2", "Pick_Time: \"0,2\"").replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("m.txt"), typed.getBytes(StandardCharsets.UTF_16));
    assertThat(MachineProfiles.load(file.toString())).isEqualTo(parse(SAMPLE));
    assertThat(MachineProfiles.load("m.txt", folder)).isEqualTo(parse(SAMPLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "speed: 400|speed: 0|m.yaml:7: gantry.x.speed: must be above 0",
        "place-time|plaec-time|m.yaml:17: head.plaec-time: unknown key. Did you mean 'place-time'?",
        "slots: 20|slots: 50|m.yaml:21: banks[1].slots: slot 43 is out of reach at [430, 5]",
        "slots: 20|slots: 50|Write 'slots: 42'",
        "[10, 5]|[10, -5]|banks[1].first-slot: slot 1 is out of reach",
        "[250, 54]|[250, 540]|m.yaml:30: trays[2]: pocket 2 is out of reach",
        "[50, 60]|[500, 60]|camera.at: it is out of reach",
        "home: [0, 150]|home: [0, 350]|gantry.home: lies outside",
        "manhattan|manhatan|Did you mean 'manhattan'?",
        "spindles: 2|spindles: 3|lists 2 for 3 spindles",
        "kind: inline|kind: revolver|head.offsets: a revolver",
        "min: -50|min: 10|Make them include 0",
        "name: strip|name: front|another bank or tray is called 'front'",
        "pitch: [12, 15]|pitch: [12, 0]|on top of each other",
        "bank: front|bank: frnt|Did you mean 'front'?",
        "tape-width: 8|tape-width: 200|the bank ends at slot 20",
        "tray: chips|bank: front, slot: 2, tape-width: 12|slot 3 of front is taken by 10k 0603",
        "format: 1|format: 2|Update Placewright"
      })
  void mistakesAreRefusedWithLineAndFix(String right, String wrong, String message) {
    assertThatThrownBy(() -> parse(SAMPLE.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void misspeltNameGetsTheNearest() {
    assertThatThrownBy(() -> MachineProfiles.load("desktop"))
        .hasMessageContaining("Did you mean 'desktop-2'?");
  }

  @Test
  void damagedProfilesNeverCrash() {
    Damage.survives("m.yaml", SAMPLE, 600, MachineProfilesTest::parse);
  }

  private static Machine parse(String text) {
    return MachineProfiles.read(Documents.parse("m.yaml", text));
  }
}
