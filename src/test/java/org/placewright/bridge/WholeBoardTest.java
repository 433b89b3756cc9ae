package org.placewright.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Point;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.protocol.Firmware;
import org.placewright.bridge.protocol.PhotonBus;
import org.placewright.bridge.protocol.Wire;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.settings.Gcode;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Taught;
import org.placewright.bridge.virtual.Inspection;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.bridge.virtual.VirtualRig;
import org.placewright.execution.event.State;
import org.placewright.formats.rig.GcodeExport;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.machine.Tray;
import org.placewright.motion.Action;
import org.placewright.motion.Motion;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.motion.Step;
import org.placewright.planning.start.Baseline;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class WholeBoardTest {
  @ParameterizedTest
  @CsvSource({"lumenpnp-v4,0", "lumenpnp-v4,-30", "grbl-1,25", "revolver-rig,0", "revolver-rig,90"})
  void everyPartLandsOnItsSite(String rig, double degrees) {
    VirtualBench bench =
        new VirtualBench(RigJobs.plan(rig, 30), degrees, Mishaps.NONE, Double.POSITIVE_INFINITY);

    assertThat(bench.run().state()).isEqualTo(State.COMPLETE);

    bench.assertWholeBoard();
    assertThat(bench.rig.inspect().dropped()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lumenpnp-v4", "grbl-1"})
  void thePlansCycleTimeIsTheRigs(String rig) {
    Plan plan = RigJobs.plan(rig, 40);

    assertThat(RigProfiles.estimate(plan)).isCloseTo(plan.cycleTime(), withinPercentage(2));
  }

  @Test
  void theLinearProgramsMeetingPointsReachTheRackAndTheTable() {
    Machine machine = RigJobs.machine("revolver-rig");
    Board board = RigJobs.board(2, 20);
    Sequence order = Baseline.sequence(board, machine);
    Plan plan =
        Scheduler.schedule(
            machine, board, order, Motion.OPTIMAL, Budget.ofIterations(1), note -> {});
    VirtualBench bench = new VirtualBench(plan, 0, Mishaps.NONE, Double.POSITIVE_INFINITY);

    bench.run();

    bench.assertWholeBoard();
    List<Step> picks =
        plan.steps().stream().filter(s -> s.action().kind() == Action.Kind.PICK).toList();
    assertThat(picks).anyMatch(pick -> Math.abs(pick.offset().x()) > 1);
    for (Step pick : picks) {
      String rack = " U" + Gcode.number(pick.offset().x()) + " ";
      assertThat(rack.equals(" U0 ") || String.join("\n", bench.sent).contains(rack))
          .as(rack)
          .isTrue();
    }
    // The rack is never under the head when the table is, so it got ahead during a place.
    assertThat(bench.sent).anyMatch(line -> line.matches("G1 .*U.*[VW].*"));
  }

  @Test
  void marlinGivesTheSameBoardWhenLinesAreCorruptedLostOrLate() {
    Plan plan = RigJobs.plan("lumenpnp-v4", 20);
    for (int seed = 1; seed <= 12; seed++) {
      double late = seed % 3 == 0 ? 0.01 : 0;
      Map<String, Double> faults = Map.of("corrupt", 0.01, "drop", 0.01, "delay", late);
      VirtualBench bench = new VirtualBench(plan, Mishaps.of(faults, seed));

      assertThat(VirtualBench.complaint(bench.run())).as("seed %d", seed).isEmpty();

      bench.assertWholeBoard();
      assertThat(bench.sent).as("recoveries").anyMatch(line -> line.startsWith("M118"));
    }
  }

  @Test
  void aPartFromAFeederThatFacesTheOtherWayIsTurnedBack() {
    Board board = RigJobs.board(1, 1);
    Feeder rear = new Feeder(board.parts().get(0).id(), "rear", 5, 8);
    Machine machine = RigJobs.machine("grbl-1").toBuilder().feeders(List.of(rear)).build();
    VirtualBench bench = new VirtualBench(RigJobs.plan(machine, board));

    bench.run();

    bench.assertWholeBoard();
    assertThat(bench.sent).anyMatch(line -> line.startsWith("G1 X80 Y320 Z180 "));
  }

  @Test
  void aMissedPickIsSensedAndMadeAgain() {
    VirtualBench bench =
        new VirtualBench(RigJobs.plan("lumenpnp-v4", 20), Mishaps.of(Map.of("mispick", 0.3)));

    assertThat(bench.run().retries()).isPositive();

    bench.assertWholeBoard();
  }

  @Test
  void aFeederIsStartedBeforeTheHeadLeavesIt() {
    VirtualBench bench = new VirtualBench(RigJobs.plan("revolver-rig", 1));

    bench.run();

    List<String> afterPick =
        bench.sent.subList(bench.sent.indexOf("M106 P0 S255"), bench.sent.size());
    String lines = String.join("|", afterPick);
    assertThat(lines.substring(0, lines.indexOf("M260 B2 S1")))
        .contains("G1 Z35")
        .doesNotContain("G1 X");
  }

  @Test
  void traysAndReworkRunAndACameraGetsNoStop() {
    Board sample = RigJobs.board(3, 6);
    Part big = sample.placements().get(3).part();
    Machine machine =
        RigJobs.machine("lumenpnp-v4").toBuilder()
            .trays(List.of(new Tray("tray", List.of(new Point(300, 120), new Point(310, 120)))))
            .feeders(List.of(new Feeder(big.id(), "tray", 1, 12)))
            .camera(Optional.of(new Station(new Point(218.5, 151), 0.5)))
            .build();
    Board board = RandomJobs.withRework(new RandomJobs.Job(sample, machine), 2).board();
    Plan plan = new RandomJobs.Job(board, machine).plan(1);
    VirtualBench bench = new VirtualBench(plan);

    assertThat(VirtualBench.complaint(bench.run())).isEmpty();

    bench.assertWholeBoard();
    assertThat(plan.board().removals()).hasSize(2);
    assertThat(bench.rig.inspect().notLifted()).isZero();
    assertThat(plan.steps()).anyMatch(step -> step.action().kind() == Action.Kind.INSPECT);
    assertThat(bench.sent).noneMatch(line -> line.contains("X241.9") || line.contains("X194.6"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lumenpnp-v4", "grbl-1", "revolver-rig"})
  void anExportedFileMakesTheSameBoard(String rig) {
    Plan plan = RigJobs.plan(rig, 12);
    RigSettings settings = RigProfiles.settings(plan.machine());
    RigClock clock = new RigClock(Double.POSITIVE_INFINITY);
    Layout layout = Layout.of(plan, settings, Taught.NOTHING);
    VirtualRig machine = new VirtualRig(plan, settings, layout, Mishaps.NONE, clock);
    Firmware sender = Firmware.of(settings.dialect(), new Wire(machine.plugIn(), clock));
    sender.connect();
    if (settings.feeding().kind() == Feeding.Kind.PHOTON) {
      plan.setup()
          .feeders()
          .forEach(f -> new PhotonBus(sender).initialise(settings.feeding().address(f)));
    }

    GcodeExport.text(plan)
        .lines()
        .filter(line -> !line.startsWith(";") && !line.equals("M0"))
        .forEach(line -> sender.send(line, 20));

    Inspection seen = machine.inspect();
    assertThat(seen.sites()).hasSize(12).doesNotHaveDuplicates();
    assertThat(seen.worstOffset()).isLessThan(0.01);
    assertThat(seen.worstAngle()).isLessThan(0.1);
    assertThat(seen.complaints()).isEmpty();
  }
}
