package org.placewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Point;
import org.placewright.bridge.PseudoTerminal;
import org.placewright.bridge.RigJobs;
import org.placewright.bridge.VirtualBench;
import org.placewright.bridge.teach.Taught;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.rig.TaughtFile;
import org.placewright.machine.Machine;
import org.placewright.testing.Processes;

class RigCommandsTest {
  private static final String BOARD =
      """
      Ref,Val,Package,PosX,PosY,Rot,Side
      R1,10k,R_0603,5.25,5.5,0,SIDE
      R2,4k7,R_0603,42.35,7.2,90,SIDE
      C1,100n,C_0402,20.07,31.5,135,SIDE
      C2,1u,C_0805,8.4,28,270,SIDE
      Q1,BSS138,SOT-23,33,18.66,180,SIDE
      U1,LM358,SOIC-8,21,14.5,33.3,SIDE
      FID1,Fiducial,Fiducial,2,2,0,SIDE
      FID2,Fiducial,Fiducial,48,36,0,SIDE
      """;

  private final InputStream keyboard = System.in;
  private final Locale locale = Locale.getDefault();

  @TempDir Path folder;

  @AfterEach
  void restore() {
    System.setIn(keyboard);
    Locale.setDefault(locale);
  }

  private static void type(String lines) {
    System.setIn(new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)));
  }

  private Path plan(String rig, String side) throws IOException {
    Path board = Files.writeString(folder.resolve("board.csv"), BOARD.replace("SIDE", side));
    Path plan = folder.resolve("plan.json");
    Cli planned =
        Cli.run(
            "plan", board, "--machine", rig, "--side", side, "--iterations", 2000, "--out", plan);
    assertThat(planned.status()).as(planned.err()).isZero();
    return plan;
  }

  private Path taught() {
    return folder.resolve("taught.yaml");
  }

  private static JsonNode json(Cli run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }

  private void align(Path plan, VirtualBench bench) {
    List<Object> words = new ArrayList<>(List.of("rig", "align", plan, "--taught", taught()));
    for (Fiducial mark : bench.plan.board().fiducials()) {
      Point at = bench.onMachine(mark.position());
      words.add(String.format(Locale.ROOT, "%s=%.3f,%.3f", mark.ref(), at.x(), at.y()));
    }
    assertThat(Cli.run(words.toArray()).out()).contains("Saved in");
  }

  @ParameterizedTest
  @CsvSource({
    "lumenpnp-v4,top,0,en",
    "lumenpnp-v4,bottom,-17,de",
    "grbl-1,top,0,en",
    "grbl-1,bottom,23,de"
  })
  void aWholeBoardLandsThroughARealPseudoTerminal(
      String rig, String side, double degrees, String language) throws Exception {
    Locale.setDefault(Locale.forLanguageTag(language));
    Path plan = plan(rig, side);
    VirtualBench bench = new VirtualBench(PlanFile.read(plan), degrees, Mishaps.NONE, 500);
    align(plan, bench);
    type("yes\n".repeat(9));

    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 500)) {
      Cli run = Cli.run("run", plan, "--port", wire.port(), "--taught", taught(), "--json");

      assertThat(run.status()).as(run.err()).isZero();
      assertThat(json(run).get("placed").asInt()).isEqualTo(6);
      assertThat(run.err()).contains("Is it loaded like this", "BSS138 SOT-23");
    }
    assertThat(bench.plan.board().side().name()).isEqualToIgnoringCase(side);
    bench.assertWholeBoard();
  }

  @Test
  void theOperatorIsAskedAboutAFeederThatGivesNothing() throws Exception {
    Board board = RigJobs.board(1, 1);
    Mishaps emptyTape = Mishaps.of(Map.of("mispick", 1.0));
    VirtualBench bench =
        new VirtualBench(RigJobs.plan(RigJobs.machine("lumenpnp-v4"), board), 0, emptyTape, 500);
    Path plan = folder.resolve("plan.json");
    PlanFile.write(plan, bench.plan);
    align(plan, bench);
    type("go\nskip\n");

    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 500)) {
      Cli run = Cli.run("run", plan, "--port", wire.port(), "--taught", taught(), "--yes");

      assertThat(run.err())
          .containsSubsequence("3 picks in a row failed", "[go/skip/quit]", "[go/skip/quit]");
      assertThat(run.out()).contains("placed 0 of 1", "Left off the board: P1");
    }
  }

  @Test
  void aPulledCableEndsTheRunWithWhatToDo() throws Exception {
    Path plan = plan("lumenpnp-v4", "top");
    VirtualBench bench = new VirtualBench(PlanFile.read(plan), 0, Mishaps.NONE, 500);
    align(plan, bench);
    type("yes\n".repeat(9));

    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 500)) {
      wire.watch(
          bytes ->
              Optional.of(wire)
                  .filter(w -> bytes.contains("M106"))
                  .ifPresent(PseudoTerminal::pull));
      Cli run = Cli.run("run", plan, "--port", wire.port(), "--taught", taught());

      assertThat(run.status()).isOne();
      assertThat(run.err()).contains("was lost. Check the cable", "--resume");
    }
  }

  @Test
  void aSignalStopsTheMachineBeforeTheProcessEnds() throws Exception {
    Path plan = plan("lumenpnp-v4", "top");
    VirtualBench bench = new VirtualBench(PlanFile.read(plan), 0, Mishaps.NONE, 5);
    align(plan, bench);
    Path log = folder.resolve("log");
    CompletableFuture<String> stop = new CompletableFuture<>();

    try (PseudoTerminal wire = new PseudoTerminal(folder, bench.rig, 5)) {
      Process host =
          Processes.launch(log, "run", plan, "--port", wire.port(), "--taught", taught(), "--yes");
      wire.watch(
          bytes -> {
            if (bytes.contains("G1 X")) {
              host.destroy();
            } else if (bytes.contains("M410")) {
              stop.complete(bytes);
            }
          });
      host.waitFor();

      assertThat(stop.get(30, TimeUnit.SECONDS)).contains("M410\n");
      assertThat(log).content().contains("aborted by the operator");
    }
  }

  @Test
  void aRealPortNeedsAnAlignedBoard() throws IOException {
    Cli run = Cli.run("run", plan("grbl-1", "top"), "--port", folder.resolve("port"), "--yes");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("has not been aligned");
  }

  @Test
  void theVirtualRigAsksNothingAndCanBeResumed() throws IOException {
    Path plan = plan("lumenpnp-v4", "top");
    Function<String, Cli> run =
        more -> Cli.run("run", plan, "--port", "virtual", "--time-scale", 1e6, "--json", more);

    JsonNode cutOff = json(run.apply("--faults=vanish=28"));
    JsonNode resumed = json(run.apply("--resume"));
    run.apply("--faults=restart=28");
    JsonNode whole = json(run.apply("--speed=50%"));

    assertThat(cutOff.get("state").asText()).isEqualTo("Aborted");
    assertThat(cutOff.get("placed").asInt()).isBetween(1, 5);
    assertThat(resumed.get("placed").asInt()).isEqualTo(6);
    assertThat(resumed.at("/virtual/landed").asInt()).isEqualTo(6 - cutOff.get("placed").asInt());
    assertThat(whole.at("/virtual/landed").asInt()).isEqualTo(6);
    assertThat(whole.get("estimate").asDouble()).isGreaterThan(resumed.get("estimate").asDouble());
    assertThat(Path.of(plan + ".virtual.journal")).doesNotExist();
  }

  private Cli byHand(String keys, Object... words) {
    type(keys.replace(" / ", "\n"));
    Stream<Object> port = Stream.of("--port", "virtual", "--time-scale", 1e6, "--taught", taught());
    return Cli.run(Stream.of(Stream.of("rig"), Stream.of(words), port).flatMap(s -> s).toArray());
  }

  @Test
  void slotsHeightsAndTheBoardAreTaughtByJogging() throws IOException {
    Path plan = plan("lumenpnp-v4", "top");
    Machine machine = RigJobs.machine("lumenpnp-v4");

    Cli teach =
        byHand(
            "x+0.4 y-0,3 / ok / ok / z-25 / x+0.1 / ok",
            "teach",
            "front:1",
            "board",
            "--machine",
            "lumenpnp-v4");
    Cli align = byHand("x+10 y+5 / ok / ok", "align", plan, "FID1", "FID2");

    Taught taught = TaughtFile.read(taught(), machine);
    assertThat(teach.err()).contains("touches nothing");
    assertThat(taught.slots().get("front").get(1).distanceTo(new Point(38.4, 24.7)))
        .isLessThan(1e-6);
    assertThat(taught.heights()).isEqualTo(Map.of("board", 6.5));
    assertThat(align.out()).contains("origin at 70.000, 175.000, turned ", "scale 1.0000");
    Cli run = Cli.run("run", plan, "--port", "virtual", "--time-scale", 1e6, "--taught", taught());
    assertThat(run.out()).contains("6 parts landed, the worst 0.000 mm");
  }

  @Test
  void theConsoleKeepsToTheLimitsAndTakesNoGcode() {
    Cli jog =
        byHand(
            "x+900 / G1 X5 / spindle 2 / z-20 / y-50 / read / quit",
            "jog",
            "--machine",
            "lumenpnp-v4");

    assertThat(jog.status()).isZero();
    assertThat(jog.err())
        .contains("X would go to 1118.00", "That is not a step", "which counts as none")
        .contains("spindle 2  x 241.900  y 355.600  z 11.50", "y 305.600  z 31.50");
  }

  @Test
  void checkAndPortsNameWhatTheyFind() {
    assertThat(byHand("", "check", "--machine", "grbl-1").out()).contains("grbl 1.1h", "150 / 150");
    assertThat(byHand("", "home", "--machine", "revolver-rig").out()).contains("Homed");
    assertThat(byHand("", "check", "--machine", "desktop-2").err()).contains("no 'rig' section");
    assertThat(Cli.run("ports").out()).contains("virtual");
  }
}
