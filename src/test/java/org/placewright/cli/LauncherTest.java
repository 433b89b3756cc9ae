package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.testing.Processes;

/** Runs the real launchers in a scratch checkout, with scripts in the place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private Path checkout;
  private Path bin;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    checkout = folder.resolve("a checkout");
    bin = Files.createDirectories(folder.resolve("bin"));
    for (String file :
        List.of("placewright", "src/dist/bin/placewright", "simulation/sensor-node.csv")) {
      script(checkout.resolve(file), Files.readString(Path.of(file)));
    }
    script(bin.resolve("java"), "#!/bin/sh\nprintf '<%s>' \"$@\"");
    script(
        bin.resolve("mvn"),
        """
        #!/bin/sh
        echo chatter; echo built >> builds; sleep 0.2
        mkdir -p target/quick target/lib; echo jar > target/quick/placewright.jar
        """);
    Files.createSymbolicLink(bin.resolve("link"), checkout.resolve("placewright"));
  }

  @Test
  void buildsOnceForTwoRunsAndAgainWhenBundledDataChanges() throws Exception {
    Process other = start("machines");
    assertThat(output(start("plan", "my board.csv", "*")))
        .contains("<-Xmx1g>", "<-XX:+UseSerialGC>")
        .endsWith("placewright.jar><plan><my board.csv><*>")
        .doesNotContain("chatter");
    assertThat(output(other)).endsWith("<machines>");
    assertThat(checkout.resolve("builds")).hasContent("built");

    script(checkout.resolve("machine-profiles/new.yaml"), "format: 1");
    output(start("machines"));
    assertThat(checkout.resolve("builds")).hasContent("built\nbuilt");
  }

  @Test
  void aFailedBuildIsShownAndNothingRuns() throws Exception {
    script(bin.resolve("mvn"), "#!/bin/sh\necho cannot find symbol; exit 1");
    Process run = start("machines");
    assertThat(output(run)).contains("cannot find symbol").doesNotContain("<machines>");
    assertThat(run.exitValue()).isEqualTo(1);
  }

  @Test
  void planOnAMachineAtRestLoadsNeitherSolverNorBroker() throws Exception {
    ProcessBuilder plan =
        new ProcessBuilder(
            Processes.command(
                List.of("-verbose:class"),
                "plan",
                "simulation/sensor-node.csv",
                "--machine",
                "desktop-2",
                "--iterations",
                10));
    assertThat(output(plan.redirectErrorStream(true).start()))
        .contains("Cycle time", "org.yaml.snakeyaml")
        .doesNotContain("com.google.ortools", "org.apache.activemq", "io.netty", "databind.");
  }

  private Process start(String... words) throws IOException {
    ProcessBuilder launcher = new ProcessBuilder(bin.resolve("link").toString());
    launcher.command().addAll(List.of(words));
    launcher.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    launcher.environment().put("JAVA_HOME", String.valueOf(bin.getParent()));
    launcher.environment().put("JAVA_OPTS", "-Xmx1g -Da=b");
    return launcher.directory(bin.toFile()).redirectErrorStream(true).start();
  }

  private static String output(Process process) throws IOException, InterruptedException {
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return text;
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
