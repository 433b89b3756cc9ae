package org.placewright.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.bridge.link.Ports;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.moves.Drive;
import org.placewright.bridge.moves.MotorMove;
import org.placewright.bridge.moves.Motors;
import org.placewright.bridge.protocol.Firmware;
import org.placewright.bridge.protocol.Wire;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Mark;
import org.placewright.bridge.teach.Taught;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.bridge.virtual.VirtualRig;
import org.placewright.execution.JobRunner;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.RigException;
import org.placewright.formats.rig.GcodeExport;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.machine.Axis;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

class SafetyTest {
  private static final RigOptions VIRTUAL = RigOptions.of(Ports.VIRTUAL);

  @Test
  void aPlanThatLeavesTheLimitsIsRefusedBeforeAnythingMoves() {
    Plan plan = RigJobs.plan("lumenpnp-v4", 9);
    List<Mark> marks =
        plan.board().fiducials().stream()
            .map(
                mark ->
                    new Mark(
                        mark.ref(), mark.position(), mark.position().plus(new Point(420, 200))))
            .toList();
    Taught farRight = Taught.NOTHING.withMarks(plan.board(), marks);

    assertThatThrownBy(
            () -> RigSession.open(plan, RigProfiles.settings(plan.machine()), farRight, VIRTUAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(
            "Cannot place P\\d: X would go to .*outside its travel of 0.00 to 433.00.*");
  }

  @Test
  void theFirmwaresTighterLimitsCountToo() {
    Plan plan = RigJobs.plan("lumenpnp-v4", 4);
    RigSettings profile = RigProfiles.settings(plan.machine());

    Map<Character, Axis> motors = new LinkedHashMap<>(profile.motors());
    motors.put('Y', new Axis(100, 1000, 0, 300));
    RigClock clock = new RigClock(Double.POSITIVE_INFINITY);
    Layout layout = Layout.of(plan.machine(), profile, Taught.NOTHING);
    VirtualRig rig = new VirtualRig(plan, profile.withMotors(motors), layout, Mishaps.NONE, clock);
    Controller controller = new Controller(plan.machine(), profile, rig::plugIn, clock);

    assertThat(controller.connect().warnings())
        .anyMatch(warning -> warning.contains("Y speed to 100, and the profile has 200"));
    assertThatThrownBy(() -> RigSession.open(plan, layout, controller, Optional.of(rig), VIRTUAL))
        .hasMessageContaining("outside its travel of 0.00 to 300.00");
  }

  @Test
  void aPartTooTallToCarryIsRefused() {
    Part tall = new Part(new PartId("470u", "CP_10x21"), "large", 24, 21, 10, 10, 1);
    Board board = Board.of("tall", List.of(new Placement("C9", tall, new Point(5, 5), 0)));

    // Obstacles of 10, a margin of 1 and the part make 32, and the seesaw is level at 31.5.
    assertThatThrownBy(
            () -> RigProfiles.estimate(RigJobs.plan(RigJobs.machine("lumenpnp-v4"), board)))
        .hasMessageContaining("C9 is 21.0 mm tall, and would need a travel height of 32.0");
  }

  @Test
  void aRigThatCannotTurnAPartRefusesToPlaceItAskew() {
    String spindle = "spindles: [{down: M3, up: M5, vacuum-on: M8, vacuum-off: M9}]\n  heights:";
    Plan plan = RigJobs.plan(RigJobs.edited("grbl-1", "heights:", spindle), RigJobs.board(1, 1));

    assertThatThrownBy(() -> RigProfiles.estimate(plan))
        .hasMessageContaining("P1 has to be turned");
  }

  @Test
  void theVirtualRigNoticesLowTravelAndMovesBeforeHoming() {
    VirtualBench bench = new VirtualBench(RigJobs.plan("lumenpnp-v4", 1));
    Firmware host =
        Firmware.of(bench.settings.dialect(), new Wire(bench.rig.plugIn(), bench.clock));
    host.connect();

    List.of("G1 X1", "G28", "G1 Z40", "G1 X5", "M400").forEach(line -> host.send(line, 9));

    assertThat(bench.rig.inspect().complaints())
        .containsExactly(
            "It was moved before it was homed.", "It moved sideways below safe height.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lumenpnp-v4", "grbl-1"})
  void aDryRunStaysUpAndWorksNoVacuum(String rig) {
    VirtualBench bench = new VirtualBench(RigJobs.plan(rig, 8));

    assertThat(bench.run(VIRTUAL.withDryRun(true)).state()).isEqualTo(State.COMPLETE);

    assertThat(bench.sent).filteredOn(line -> line.startsWith("G1 X")).hasSizeGreaterThan(12);
    assertThat(bench.sent).noneMatch(line -> line.matches("(M106|M485|M3|M8)\\b.*"));
    assertThat(bench.sent).noneMatch(line -> rig.startsWith("lumen") && line.startsWith("G1 Z"));
  }

  @ParameterizedTest
  @CsvSource({"lumenpnp-v4,G1 X,M410", "lumenpnp-v4,G28,M112", "grbl-1,G1 X,!"})
  void anAbortIsTheNextThingOnTheWireAndNoLineFollows(String rig, String trigger, String stop) {
    VirtualBench bench = new VirtualBench(RigJobs.plan(rig, 4));
    List<JobRunner> runner = new ArrayList<>();
    Consumer<String> operator =
        bytes -> runner.stream().filter(any -> bytes.contains(trigger)).forEach(JobRunner::abort);

    try (RigSession session = bench.open(VIRTUAL, operator)) {
      runner.add(bench.runner(session));
      assertThat(runner.get(0).run().state()).isEqualTo(State.ABORTED);
    }

    List<String> rest =
        bench.sent.stream().dropWhile(line -> !line.contains(trigger)).skip(1).toList();
    assertThat(rest.get(0)).startsWith(stop);
    assertThat(rest.subList(1, rest.size())).allMatch(bytes -> bytes.matches("[?\u0018]"));
  }

  @ParameterizedTest
  @CsvSource({
    "lumenpnp-v4,restart,The controller restarted",
    "lumenpnp-v4,vanish,The link to virtual was lost",
    "grbl-1,restart,The controller restarted",
    "grbl-1,vanish,The link to virtual was lost"
  })
  void aFaultStopsTheJobWithItsCauseAndClearingGoesOn(String rig, String mishap, String cause) {
    VirtualBench bench = new VirtualBench(RigJobs.plan(rig, 8), Mishaps.of(Map.of(mishap, 22.0)));

    try (RigSession session = bench.open(VIRTUAL, bytes -> {})) {
      JobRunner runner = bench.runner(session);
      assertThat(VirtualBench.complaint(runner.run())).startsWith(cause).contains("resume the job");
      runner.clear();
      while (runner.state() != State.STOPPED) {
        runner.step();
      }
      assertThat(runner.run().state()).isEqualTo(State.COMPLETE);
    }

    bench.assertWholeBoard();
  }

  @Test
  void anUnknownCommandStopsTheJob() {
    Machine machine =
        RigJobs.edited("lumenpnp-v4", "  heights:", "  commands: {connect: [M9999]}\n  heights:");
    VirtualBench bench = new VirtualBench(RigJobs.plan(machine, RigJobs.board(1, 2)));

    assertThat(VirtualBench.complaint(bench.run())).contains("refused \"M9999\": unknown command");
    assertThat(bench.sent).doesNotContain("G28");
  }

  @Test
  void noisyGrblNeverGetsAMoveTwiceNorPutsAPartAstray() {
    Plan plan = RigJobs.plan("grbl-1", 8);
    int stopped = 0;
    for (int seed = 1; seed <= 10; seed++) {
      VirtualBench bench = new VirtualBench(plan, Mishaps.of(Map.of("drop", 0.01), seed));
      try {
        stopped += bench.run().state() == State.ABORTED ? 1 : 0;
      } catch (RigException whileConnecting) {
        assertThat(whileConnecting).hasMessageContaining("did not confirm");
      }

      for (int i = 1; i < bench.sent.size(); i++) {
        String line = bench.sent.get(i);
        assertThat(line.startsWith("G1") && line.equals(bench.sent.get(i - 1))).isFalse();
      }
      assertThat(bench.rig.inspect().worstOffset()).isLessThan(0.01);
    }
    assertThat(stopped).isPositive();
  }

  @Test
  void boardTextNeverBecomesGcode() {
    String hostile = "R1\nG1 X0 Y0 (M112) !~?\u0018\r\u0085M410";
    Part part = Part.plain(hostile, hostile, "small", 8);
    Board sample = RigJobs.board(1, 0);
    List<Placement> sites = List.of(new Placement(hostile, part, new Point(5, 5), 0));
    Board board = new Board(hostile, Side.TOP, sites, List.of(), List.of(), sample.fiducials());
    Plan plan = RigJobs.plan(RigJobs.machine("grbl-1"), board);
    VirtualBench bench = new VirtualBench(plan);

    bench.run();
    String file = GcodeExport.text(plan);

    bench.assertWholeBoard();
    assertThat(bench.sent).noneMatch(line -> line.contains("R1") || line.startsWith("G1 X0 Y0"));
    assertThat(file).matches("[ -}\n]*").doesNotContain("!", "?", "M112", "M410", "(");
    assertThat(file.lines())
        .filteredOn(line -> line.contains("R1"))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("; "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lumenpnp-v4", "grbl-1"})
  void halfSpeedDoublesEveryMoveAsTheFirmwareTimesIt(String rig) {
    Machine machine = RigJobs.machine(rig);
    RigSettings settings = RigProfiles.settings(machine);
    List<MotorMove> moves = new ArrayList<>();
    Drive recorder = new RecordingDrive(moves);

    new Motors(settings, recorder, Map.of()).move(Map.of('X', 120.0, 'Y', 50.0), 0.5);

    // The trapezoid that a firmware makes of this feed rate; grbl keeps its own acceleration.
    double speed = moves.get(0).feed() / 60;
    double trapezoid = 130 / speed + speed / moves.get(0).accel();
    double fullSpeed = Metric.COORDINATED.time(machine.gantry().body(), 120, 50);
    assertThat(trapezoid).isCloseTo(2 * fullSpeed, within(1e-9));
  }
}
