package org.placewright.bridge.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.bridge.RigJobs;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.machine.Machine;

class AlignmentTest {
  private static Mark mark(String ref, double x, double y, double machineX, double machineY) {
    return new Mark(ref, new Point(x, y), new Point(machineX, machineY));
  }

  @Test
  void twoMarksGiveShiftAndAngle() {
    Alignment fit = Alignment.fit(List.of(mark("A", 0, 0, 100, 50), mark("B", 40, 0, 100, 90)));

    assertThat(fit.degrees()).isCloseTo(90, within(1e-9));
    assertThat(fit.toMachine(new Point(0, 10)).distanceTo(new Point(90, 50))).isLessThan(1e-9);
  }

  @Test
  void errorsThatCancelLeaveTheFitAndShowAsResidual() {
    // Opposite corners err by 0.1 mm one way, and the other two the other way.
    Alignment fit =
        Alignment.fit(
            List.of(
                mark("A", 0, 0, 10.1, 20),
                mark("B", 50, 0, 59.9, 20),
                mark("C", 50, 50, 60.1, 70),
                mark("D", 0, 50, 9.9, 70)));

    assertThat(fit.shift().distanceTo(new Point(10, 20))).isLessThan(1e-9);
    assertThat(fit.residual()).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void implausibleFitsAreRefused() {
    Mark origin = mark("A", 0, 0, 0, 0);
    Map<String, List<Mark>> cases =
        Map.of(
            "two marks or more", List.of(origin),
            "too close", List.of(origin, mark("B", 2, 0, 2, 0)),
            "102.00% of its size", List.of(origin, mark("B", 50, 0, 51, 0)),
            "swapped", List.of(mark("A", 0, 0, 50, 0), mark("B", 50, 0, 0, 0)),
            "C is 0.40 mm from",
                List.of(origin, mark("B", 100, 0, 100, 0), mark("C", 50, 0, 50, 0.6)),
            "right side is up", List.of(origin, mark("B", 50, 0, -50, 0), mark("C", 0, 30, 0, 30)));

    cases.forEach(
        (message, marks) ->
            assertThatThrownBy(() -> Alignment.fit(marks)).hasMessageContaining(message));
  }

  @Test
  void marksOfAnotherRevisionAreRefused() {
    Board board = RigJobs.board(1, 2);
    Taught stale =
        Taught.NOTHING.withMarks(
            board, List.of(mark("FID1", 1, 2, 1, 2), mark("FID2", 60, 41, 60, 41)));

    assertThatThrownBy(() -> stale.alignment(board)).hasMessageContaining("Align it again");
  }

  @Test
  void slotsLieOnTheLineThroughTheTaughtOnes() {
    Machine machine = RigJobs.machine("lumenpnp-v4");
    Taught taught =
        Taught.NOTHING
            .withSlot("front", 3, new Point(70, 26))
            .withSlot("front", 13, new Point(221, 27));
    Layout layout = Layout.of(machine, RigProfiles.settings(machine), taught);

    assertThat(layout.pickPoint("front", 8).distanceTo(new Point(145.5, 26.5))).isLessThan(1e-9);
    assertThat(layout.pickPoint("front", 23).distanceTo(new Point(372, 28))).isLessThan(1e-9);
    assertThat(layout.pickPoint("front", 1).distanceTo(new Point(39.8, 25.8))).isLessThan(1e-9);
    assertThat(layout.pickPoint("rear", 1)).isEqualTo(machine.pickPoint("rear", 1));
  }
}
