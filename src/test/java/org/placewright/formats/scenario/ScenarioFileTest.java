package org.placewright.formats.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.PartId;
import org.placewright.simulation.PartTraits;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import org.placewright.support.Bundled;
import org.placewright.testing.Damage;
import org.placewright.testing.Samples;

class ScenarioFileTest {
  private static final String FROZEN = "scenario-1.yaml";

  @Test
  void theFrozenSampleStillMeansWhatItMeant() {
    Scenario scenario = ScenarioFile.load(Samples.path(FROZEN).toString());

    assertThat(scenario)
        .isEqualTo(
            new Scenario(
                "night shift",
                4.5,
                1.25,
                0.05,
                3,
                new Scenario.Operator(true, 45, 70, 0.2),
                scenario.parts()));
    assertThat(scenario.traits(new PartId("100N", "C_0402_1005Metric")))
        .isEqualTo(new PartTraits(0.004, 0.0005, 0.0001, 10_000, 120));
    assertThat(scenario.traits(new PartId("1k", "R0201")))
        .isEqualTo(new PartTraits(0.004, 0.0005, 0.0001, 10_000, PartTraits.PARTLY_USED));
    assertThat(scenario.traits(new PartId("1k", "0603")))
        .isEqualTo(new PartTraits(0.001, 0, 0.0001, 3000, PartTraits.FULL));
    assertThat(scenario.traits(new PartId("100n", "SOT-23")))
        .isEqualTo(new PartTraits(0.001, 0.0005, 0.0001, 3000, PartTraits.PARTLY_USED));
  }

  @Test
  void theSchemaAcceptsTheSampleAndTheBundledFiles() {
    assertThat(Samples.schemaErrors("scenario", Samples.text(FROZEN))).isEmpty();
    for (String name : ScenarioFile.bundledNames()) {
      assertThat(
              Samples.schemaErrors(
                  "scenario", Bundled.text("simulation/" + name + ".yaml").orElseThrow()))
          .isEmpty();
    }
    assertThat(Samples.schemaErrors("scenario", "parts: {mispick: 2}")).isNotEmpty();
  }

  @Test
  void aDamagedFileIsReadOrRefusedByName() {
    Damage.survives(
        FROZEN,
        Samples.text(FROZEN),
        300,
        text -> ScenarioFile.parse(FROZEN, text).traits(new PartId("100n", "0402")));
  }

  @Test
  void whatIsLeftOutIsFaultless() {
    Scenario scenario = ScenarioFile.parse("quiet.yaml", "format: 1\noperator: {refill-time: 20}");

    assertThat(scenario)
        .isEqualTo(
            new Scenario(
                "quiet", 0, 0, 0, 2, new Scenario.Operator(true, 20, 20, 0), scenario.parts()));
    assertThat(scenario.traits(new PartId("1k", "0603"))).isEqualTo(PartTraits.FAULTLESS);
  }

  @Test
  void bundledScenariosAreFoundByName() {
    assertThat(ScenarioFile.bundledNames())
        .contains("typical", "workshop")
        .allSatisfy(name -> assertThat(ScenarioFile.load(name).name()).isEqualTo(name));
    assertThatThrownBy(() -> ScenarioFile.load("typicl"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("typical");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parts: {mispick: 2}          | For 0.2%, write 0.002
          parts: {mispick: 0.2%}       | For 0.2%, write 0.002
          parts: {reel: 0}             | parts.reel
          parts: {stock: plenty}       | full or random
          parts: {mispik: 0.1}         | mispick
          rules: [{mispick: 0.1}]      | names no parts
          rules: [{package: []}]       | list is empty
          transfer-time: -1            | transfer-time
          dwell-variation: 5           | 0 to 0.5
          format: 2                    | newer
          """)
  void mistakesAreNamedWithTheirLine(String line, String hint) {
    assertThatThrownBy(() -> ScenarioFile.parse("floor.yaml", "name: floor\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("floor.yaml:2: ")
        .hasMessageContaining(hint);
  }

  @Test
  void anEmptyFileIsNotTakenForAFaultlessScenario() {
    assertThatThrownBy(() -> ScenarioFile.parse("floor.yaml", "# nothing\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("floor.yaml");
  }
}
