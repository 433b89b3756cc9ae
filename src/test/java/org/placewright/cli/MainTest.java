package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.yaml.Documents;

class MainTest {
  @Test
  void everyListedCommandHasHelpWithAnExample() {
    String help = Cli.run("--help").out();
    assertThat(help).contains("\n  plan ");
    for (String name : Commands.NAMES) {
      assertThat(help).contains("\n  " + name + " ");
      Cli run = Cli.run(name, "--help");
      assertThat(run.status()).as(name).isZero();
      assertThat(run.out()).contains("Usage: placewright " + name, "\n  placewright ");
    }
  }

  @Test
  void everyJsonResultBeginsWithItsFormat() {
    String board = "simulation/sensor-node.csv";
    String planning = " --machine inline-6 --iterations 10";
    for (String words :
        List.of(
            "ports",
            "machines",
            "machines inline-6",
            "board " + board,
            "plan " + board + planning,
            "simulate " + board + planning,
            "compare " + board + planning,
            "route simulation/drill-holes.tsp --iterations 1")) {
      assertThat(Cli.run((Object[]) (words + " --json").split(" ")).out())
          .as(words)
          .startsWith("{\n  \"format\": 1,");
    }
  }

  @Test
  void misuseEndsInStatusTwo() {
    assertThat(Cli.run().status()).isEqualTo(2);
    Cli run = Cli.run("paln");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean 'plan'?");
  }

  @Test
  void stackTraceNeedsVerbose() {
    assertThat(Cli.run("machines", "none").err()).startsWith("error: ").doesNotContain("\tat ");
    assertThat(Cli.run("machines", "none", "--verbose").err()).contains("\tat ");
  }

  @Test
  void usersTextCannotCommandTheTerminal() {
    assertThat(Cli.run("machines", "\u001b[2J").err()).contains("\\u001b[2J").doesNotContain("\33");
  }

  @Test
  void aPrintedProfileIsTheBundledOne() {
    assertThat(Cli.run("machines").out()).contains("desktop-2", "revolver 12");
    String printed = Cli.run("machines", "inline-6").out();
    assertThat(printed).startsWith("# ");
    assertThat(MachineProfiles.read(Documents.parse("copy", printed)))
        .isEqualTo(MachineProfiles.load("inline-6"));
  }

  @Test
  void completionKnowsCommandsOptionsAndChoices() {
    assertThat(Cli.run("completion").out()).contains("machines", "--time-limit", "full-load");
  }

  @Test
  void progressRewritesOneLineAndWipesIt() {
    StringWriter terminal = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(terminal), true)) {
      progress.show("abc");
    }
    assertThat(terminal).hasToString("\rabc\r   \r");
  }
}
