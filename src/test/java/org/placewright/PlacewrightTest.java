package org.placewright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.bridge.PseudoTerminal;
import org.placewright.bridge.VirtualBench;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.cli.Cli;
import org.placewright.formats.rig.TaughtFile;

@Timeout(120)
class PlacewrightTest {
  private static final String BOARD =
      """
      Ref,Val,Package,PosX,PosY,Rot,Side
      R1,10k,R_0603,5,5,0,top
      C1,100n,C_0402,20,31,90,top
      U1,LM358,SOIC-8,21,14,0,top
      R2,10k,R_0603,42,7,90,top
      FID1,Fiducial,Fiducial,2,2,0,top
      FID2,Fiducial,Fiducial,48,36,0,top
      """;

  @TempDir Path folder;

  private Path file() throws IOException {
    return Files.writeString(folder.resolve("demo.csv"), BOARD);
  }

  private Plan plan(String machine, String... options) throws IOException {
    return Placewright.plan(
        Placewright.readBoard(file(), options), Placewright.loadMachine(machine), Duration.ZERO);
  }

  private static void assertRefused(String words, ThrowingCallable call) {
    PlacewrightException refusal = catchThrowableOfType(PlacewrightException.class, call);
    assertThat(refusal).hasMessageContaining(words).matches(PlacewrightException::isBadInput);
  }

  @Test
  void theManualsExampleCompilesAndRuns() throws Exception {
    String source = Files.readString(Path.of("docs/java-api.md")).split("```(java)?\n", -1)[2];
    String java = Files.writeString(folder.resolve("Example.java"), source).toString();
    String classes = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes, java))
        .isZero();

    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Object args = new String[] {file().toString()};
      loader.loadClass("Example").getMethod("main", String[].class).invoke(null, args);
    } finally {
      System.setOut(usual);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains("One board: ", "Ten boards: ", "Placed R1", "Placed R2", "Placed U1");
  }

  @Test
  void aBoardTakesTheCommandLinesOptions() throws IOException {
    Board board = Placewright.readBoard(file(), "--skip", "R*", "--panel", "2x1");

    assertThat(board.name()).isEqualTo("demo");
    assertThat(board.refs()).containsExactly("C1_1", "U1_1", "C1_2", "U1_2");
    assertThat(board.notes()).anyMatch(note -> note.contains("--panel-pitch"));
  }

  @Test
  void aSetUpStaysAndThePlanServesTheCommands() throws IOException {
    Path setup =
        Files.writeString(
            folder.resolve("setup.yaml"),
            "feeders: [{bank: front, slot: 9, value: 10k, package: R_0603}]");
    Machine machine = Placewright.loadMachine("inline-6").withSetup(setup);
    Plan plan = Placewright.plan(Placewright.readBoard(file()), machine, Duration.ofMillis(50));
    Path saved = folder.resolve("plan.json");
    plan.write(saved);

    assertThat(plan.feeders()).map(Feeder::toString).hasSize(3).contains("front:9 10k R_0603");
    assertThat(Placewright.readPlan(saved).feeders()).isEqualTo(plan.feeders());
    Batch batch = Placewright.simulate(Placewright.readPlan(saved), "typical", 5, 3);
    assertThat(batch.medianTime()).isBetween(5 * plan.cycleTime(), batch.p95Time());
    assertThat(Cli.run("simulate", saved, "--scenario=typical", "--boards=5", "--runs=3").out())
        .contains(Math.round(batch.partsPerHour()) % 1000 + " parts per hour");
  }

  @Test
  void anInterruptGivesTheBestPlanSoFar() throws IOException {
    Board board = Placewright.readBoard(Path.of("simulation/sensor-node.csv"));
    Machine machine = Placewright.loadMachine("inline-6");

    Thread.currentThread().interrupt();
    Plan plan = Placewright.plan(board, machine, Duration.ofDays(1));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(plan.cycleTime()).isPositive();
  }

  @Test
  void badInputIsOneKindOfException() throws IOException {
    Plan plan = plan("desktop-2");

    assertRefused("none.csv", () -> Placewright.readBoard(folder.resolve("none.csv")));
    assertRefused("'--side'", () -> Placewright.readBoard(file(), "--sid", "top"));
    assertRefused("--side", () -> Placewright.readBoard(file(), "--side"));
    assertRefused("desktop-2", () -> Placewright.loadMachine("desktop-3"));
    assertRefused("demo.csv", () -> Placewright.readPlan(file()));
    assertRefused("reach", () -> plan("desktop-2", "--origin", "-5000,0"));
    assertRefused("at least 1", () -> Placewright.simulate(plan, "typical", 0, 1));
    assertRefused("folder", () -> plan.write(folder));
    assertRefused("0.001", () -> Rig.virtual(Double.NaN));
    assertRefused("rig", () -> Placewright.run(plan, Rig.virtual(1), ref -> {}));
    assertRefused("journal", () -> Placewright.resume(plan, Rig.virtual(1), ref -> {}));
  }

  @Test
  void aListenersExceptionEndsTheRunAndComesBack() throws IOException {
    Plan plan = plan("lumenpnp-v4");
    RuntimeException own = new IllegalStateException("mine");
    RunListener failing =
        ref -> {
          throw own;
        };

    assertThatThrownBy(() -> Placewright.run(plan, Rig.virtual(100), failing)).isSameAs(own);
  }

  @Test
  void anInterruptAbortsTheRun() throws IOException {
    Plan plan = plan("lumenpnp-v4");
    RunListener interrupting = ref -> Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Placewright.run(plan, Rig.virtual(15), interrupting))
        .isInstanceOf(PlacewrightException.class)
        .hasMessageContaining("aborted");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aRealRigStopsAtAnUnansweredQuestionAndIsResumed() throws Exception {
    Plan plan = plan("grbl-1");
    Path saved = folder.resolve("plan.json");
    plan.write(saved);
    VirtualBench bench = new VirtualBench(plan.model, 3, Mishaps.NONE, 500);
    Path taught = folder.resolve("taught.yaml");
    TaughtFile.write(taught, plan.model.machine(), bench.taught());
    List<String> placed = new ArrayList<>();
    RunListener willing =
        new RunListener() {
          @Override
          public void placed(String ref) {
            placed.add(ref);
          }

          @Override
          public Answer ask(String question) {
            return Answer.YES;
          }
        };

    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 500)) {
      Rig rig = Rig.serial(wire.port(), taught, folder.resolve("journal"));
      assertThatThrownBy(() -> Placewright.run(plan, rig, placed::add))
          .hasMessageContaining("stopped");
      assertRefused("unfinished", () -> Placewright.run(plan, rig, willing));
      Placewright.resume(Placewright.readPlan(saved), rig, willing);
    }
    assertThat(placed).containsExactlyInAnyOrder("R1", "R2", "C1", "U1");
    bench.assertWholeBoard();
  }
}
