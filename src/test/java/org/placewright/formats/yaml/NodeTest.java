package org.placewright.formats.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.support.BadInputException;

class NodeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"0603", "010", "no", "1e3", "1.50", "0x1F", "12:30", "null", "2024-01-02"})
  void textStaysAsWritten(String text) {
    assertThat(value(text).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "010|10",
        "\"8\"|8",
        "5e-05|0.00005",
        "0,125|0.125",
        "12,5|12.5",
        "−3|-3",
        "+.5|0.5"
      })
  void numbersAreReadAsPeopleWriteThem(String text, double number) {
    assertThat(value(text).number()).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".nan", "NaN", "Infinity", "1e999", "1,200", "5 mm", "1d", "0x10", "", "[1]"})
  void whatIsNoPlainFiniteNumberIsRefused(String text) {
    assertThatThrownBy(() -> value(text).number()).hasMessageStartingWith("f.yaml:1: key: ");
  }

  @Test
  void keysIgnoreCaseAndSeparators() {
    for (String key : List.of("Pick-Time", "pick_time", "pickTime", "PICK TIME")) {
      assertThat(parse(key + ": 2").fields("pick-time").get("pick-time").number()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "speed: 1\\nsped: 2|f.yaml:2: sped: unknown key. Did you mean 'speed'?",
        "acceleration: 2|Did you mean 'accel'?",
        "colour: red|Use one of: speed, accel, format.",
        "speed: 1\\naccel: 1\\nspeed: 2|f.yaml:3: speed: this key is also on line 1",
        "speed: 1\\nSpeed: 2|f.yaml:2: Speed: this key is also on line 1",
        "{speed: 0,5}|write decimals with a point",
        "{speed:5}|Put a space after the colon",
        "speed:\\n\\t- 1|f.yaml:2: YAML allows no tab",
        "speed: [1, 2\\naccel: 3|from line 1 on",
        "speed: 1\\n---\\naccel: 1|f.yaml:3: a second document",
        "# nothing|the file is empty",
        "novel: 1\\nformat: 2|f.yaml:2: format: this file has format 2, which is newer",
        "format: 0|there is no format 0",
        "speed: &a [*a]|inside its own anchor",
        "speed: !RESET 1|starts a YAML tag"
      })
  void refusalsNameLineAndRemedy(String text, String message) {
    assertThatThrownBy(() -> parse(text.translateEscapes()).document("speed", "accel"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aliasesAndMergesWork() {
    Node root = parse("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}\nc: *base\n---\n");
    assertThat(Trees.plain(root).toString())
        .isEqualTo("{a={x=1, y=2}, b={y=3, x=1}, c={x=1, y=2}}");
  }

  @Test
  void multiplyingAliasesAndDeepNestingAreRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 40; level++) {
      bomb.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(level, level - 1));
    }
    assertThatThrownBy(() -> parse(bomb.toString())).hasMessageContaining("aliases expand");
    assertThatThrownBy(() -> parse("a: " + "[".repeat(5000))).hasMessageContaining("nesting");
    assertThatThrownBy(() -> Documents.parse("f.json", "{\"a\": " + "[".repeat(5000)))
        .hasMessageContaining("nesting");
  }

  @Test
  void jsonKnowsItsLinesAndForgivesTabsCommentsAndCommas() {
    Node root = Documents.parse("f.json", "{\n\t\"a\": [1, 2,], // two\n\t\"b\": NaN,\n}");
    assertThat(root.fields("a", "b").list("a")).hasSize(2);
    assertThatThrownBy(() -> root.fields("a", "b").get("b").number())
        .hasMessageStartingWith("f.json:3: b: ");
    assertThatThrownBy(() -> Documents.parse("f.json", "{\"a\": [1,\n"))
        .hasMessageContaining("stops before its brackets close");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0603",
        "no",
        "",
        " x ",
        "a: b",
        "#1",
        "*",
        "null",
        "1,5",
        "[",
        "two\nlines",
        "\u001b[2J",
        "10 µF",
        "a\u00a0b",
        "'\"\\",
        "😀",
        "a\rb",
        "a\u0085b",
        "a\n\u00a0b\n"
      })
  void anyTextSurvivesBeingWritten(String text) {
    Map<String, Object> tree = Trees.map("a", text, "b", List.of(Trees.map("c", text)));
    for (String written : List.of(YamlText.of(text, tree), JsonText.of(tree))) {
      assertThat(Trees.plain(parse(written))).as(written).isEqualTo(tree);
    }
  }

  private static Node value(String text) {
    return parse("key: " + text).fields("key").get("key");
  }

  private static Node parse(String text) {
    return Documents.parse("f.yaml", text);
  }
}
