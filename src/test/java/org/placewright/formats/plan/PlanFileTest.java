package org.placewright.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Trees;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;
import org.placewright.testing.Damage;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.Samples;

class PlanFileTest {
  private static final String SAMPLE = Samples.text("plan-1.json");

  @Test
  void frozenSampleKeepsItsMeaningAndIsWrittenAlike() {
    Plan plan = PlanFile.read(Samples.path("plan-1.json"));
    Part part = new Part(new PartId("10k", "0603"), "small", 8, 0.5, 1.6, 0.8, 1);
    assertThat(plan.cycleTime()).isEqualTo(14);
    assertThat(plan.board().side()).isEqualTo(Side.BOTTOM);
    assertThat(plan.board().placements())
        .containsExactly(new Placement("R1", part, new Point(2.5, 0), 90));
    assertThat(plan.steps().get(3).offset()).isEqualTo(new Point(-10, 0));
    assertThat(Trees.plain(Documents.parse("", PlanFile.text(plan))))
        .isEqualTo(Trees.plain(Documents.parse("", SAMPLE)));
  }

  @Test
  void plansOfEveryKindReadBackExactly() {
    for (int seed = 0; seed < 25; seed++) {
      Plan plan = RandomJobs.withRework(RandomJobs.extended(seed, 20), seed % 3).plan(seed);
      Plan read = PlanFile.parse("p.json", PlanFile.text(plan));
      assertThat(read.board()).isEqualTo(plan.board());
      assertThat(read.sequence()).isEqualTo(plan.sequence());
      assertThat(read.cycleTime()).isEqualTo(plan.cycleTime());
      assertThat(PlanFile.text(read)).isEqualTo(PlanFile.text(plan));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"start\": 9,|\"start\": 8.5,|step 6 (place)",
        "\"x\": 2.5|\"x\": 3.5|step 2 (lift)",
        "\"cycleTime\": 14|\"cycleTime\": 12|p.json:3: cycleTime",
        "\"format\": 1|\"format\": 2|Update Placewright",
        "\"board\"|\"other\"|cannot be used alone",
        "\"steps\"|\"other\"|this is not a plan",
        "\"inspect\"|\"look\"|p.json:46: steps[5].action"
      })
  void anEditedPlanIsRefused(String right, String wrong, String message) {
    assertThatThrownBy(() -> PlanFile.parse("p.json", SAMPLE.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void keysOfOtherProgramsAreIgnored() {
    String extended = SAMPLE.replace("\"action\"", "\"note\": [1], \"action\"");
    assertThat(PlanFile.parse("p.json", extended)).isEqualTo(PlanFile.parse("p.json", SAMPLE));
  }

  @Test
  void aPlanIsToldFromABoardInAnyEncoding(@TempDir Path folder) throws IOException {
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file = Files.write(folder.resolve("p"), ("\ufeff" + SAMPLE).getBytes(charset));
      assertThat(PlanFile.isPlan(file)).isTrue();
      assertThat(PlanFile.read(file).cycleTime()).isEqualTo(14);
    }
    assertThat(PlanFile.isPlan(Path.of("simulation/sensor-node.csv"))).isFalse();
  }

  @Test
  void damagedPlansNeverCrash() {
    Damage.survives("p.json", SAMPLE, 1000, text -> PlanFile.parse("p.json", text));
  }

  @Test
  void tablesListPlacementsAndFeeders() {
    Plan plan = PlanFile.parse("p.json", SAMPLE);
    assertThat(PlanTables.sequence(plan).lines().skip(1))
        .containsExactly("1,2,\"R1\",\"10k\",\"0603\",2.5,0,90,1,\"small\",\"rack\",1,9.5");
    assertThat(PlanTables.loading(plan).lines().skip(1))
        .containsExactly("\"rack\",1,1,\"10k\",\"0603\",8,\"small\",1,\"no\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"=1+1|'=1+1", "+5V|'+5V", "-x|'-x", "@A1|'@A1", "` =A1`|' =A1", "a;=A1|a;'=A1"})
  void textInTablesIsNeverAFormula(String value, String cell) {
    Plan plan = PlanFile.parse("p.json", SAMPLE.replace("10k", value));
    assertThat(PlanTables.sequence(plan)).contains("\"" + cell + "\"");
    assertThat(PlanTables.loading(plan)).contains("\"" + cell + "\"");
  }
}
