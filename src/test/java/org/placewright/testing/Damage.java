package org.placewright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.placewright.support.BadInputException;

/** Seeded damage to a YAML, JSON or XML text, to show that its reader never crashes. */
public final class Damage {
  private static final Pattern WORD = Pattern.compile("[-\\w.]+");
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "2",
          "1e999",
          "1e-300",
          "NaN",
          "99999999",
          "0.5",
          "null",
          "[]",
          "{}",
          "*a",
          "&a",
          "!x",
          "\"",
          "<",
          "true",
          "\\u12",
          "front",
          "µ",
          "\t",
          "\1",
          "---",
          ": ",
          "#",
          "<<");

  private Damage() {}

  /** Each damaged copy must be read, or be refused with a message that names this file. */
  public static void survives(String file, String text, int copies, Consumer<String> reader) {
    int refused = 0;
    for (int seed = 0; seed < copies; seed++) {
      String damaged = damage(text, new Random(seed * 0x9E3779B97F4A7C15L));
      try {
        reader.accept(damaged);
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).as(damaged).contains(file);
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError("crash on:\n" + damaged, crash);
      }
    }
    assertThat(refused).as("refused copies").isBetween(1, copies - 1);
  }

  private static String damage(String text, Random random) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    MatchResult word = words.get(random.nextInt(words.size()));
    String before = text.substring(0, word.start());
    String after = text.substring(word.end());
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
      case 2 -> lines = List.of(before);
      case 3 -> lines = List.of(before + words.get(random.nextInt(words.size())).group() + after);
      default -> lines = List.of(before + WORDS.get(random.nextInt(WORDS.size())) + after);
    }
    return String.join("\n", lines);
  }
}
