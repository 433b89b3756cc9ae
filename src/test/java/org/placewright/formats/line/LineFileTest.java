package org.placewright.formats.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.placewright.formats.yaml.Documents;
import org.placewright.line.LineLayout;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import org.placewright.support.Bundled;
import org.placewright.testing.Damage;
import org.placewright.testing.Samples;

class LineFileTest {
  private static LineLayout parse(String text) {
    return LineFile.read(
        Documents.parse("line.yaml", text), Samples.path("line-1.yaml").resolveSibling(""));
  }

  @Test
  void theFrozenSampleKeepsItsMeaning() {
    LineLayout line = LineFile.load(Samples.path("line-1.yaml").toString());
    assertThat(line.name()).isEqualTo("sample");
    assertThat(line.machines())
        .extracting(Machine::name)
        .containsExactly("revolver-12", "sample", "desktop-2");
    assertThat(line.machines().get(1).tray("loose")).isPresent();
    assertThat(line.buffers()).containsExactly(3, 1);
    assertThat(line.positions()).containsExactly(0.0, 2500.0, 4000.5);
    assertThat(line.operators()).isEqualTo(2);
    assertThat(line.walkingSpeed()).isEqualTo(800);
  }

  @Test
  void theSchemaAcceptsTheSampleAndTheBundledLineButNoStrayKey() {
    assertThat(Samples.schemaErrors("line", Samples.text("line-1.yaml"))).isEmpty();
    assertThat(
            Samples.schemaErrors(
                "line", Bundled.text("machine-profiles/mixed-line.yaml").orElseThrow()))
        .isEmpty();
    assertThat(Samples.schemaErrors("line", "machines: [{machine: a, bufer: 1}]")).isNotEmpty();
    assertThat(LineFile.load("mixed-line").machines()).hasSize(3);
  }

  @Test
  void mistakesAreRefusedWithTheirLineAndARemedy() {
    String first = "machines:\n  - {machine: desktop-2}\n";
    Map.of(
            first + "  - {machine: revolver12x}",
            "3.*Did you mean 'revolver-12'",
            first + "  - {machine: desktop-2, buffer: 2}",
            "3.*the last has none",
            first + "  - {machine: desktop-2, position: 5}",
            "2.*every machine, or for none",
            first + "walking-speed: 1.2",
            "3.*millimetres a second",
            first + "format: 2",
            "3.*format 2",
            "machines: []",
            "1.*from 1 to 32")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> parse(text))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageFindingMatch("line.yaml.*" + message));
  }

  @Test
  void damageIsReadOrRefusedAndNeverCrashes() {
    Damage.survives("line.yaml", Samples.text("line-1.yaml"), 100, LineFileTest::parse);
  }
}
