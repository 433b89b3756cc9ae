package org.placewright.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.Station;
import org.placewright.machine.Table;
import org.placewright.machine.Tray;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;

/** Small jobs in which the best answer to one constraint can be worked out by hand. */
class ShopConstraintsTest {
  private static final Gantry GANTRY =
      new Gantry(new Body(Axis.ofSpeed(1000), Axis.ofSpeed(1000)), new Point(100, 0), 0);

  private static Head inline(int spindles, boolean gangPick) {
    List<Point> offsets =
        IntStream.range(0, spindles).mapToObj(spindle -> new Point(20 * spindle, 0)).toList();
    return new Head(Head.Kind.INLINE, offsets, 0, gangPick, 0.1, 0.1, Optional.empty(), 0);
  }

  private static MachineBuilder machine(Head head, double advanceTime) {
    return Machine.builder("test", GANTRY, head)
        .banks(List.of(new Bank("front", Point.ZERO, 10, 20, 8, advanceTime, Body.FIXED)))
        .table(new Table(new Point(90, 100), Body.FIXED));
  }

  /**
   * One placement a letter, in a row along x; the letter is the part, and capitals need the large
   * nozzle.
   */
  private static Board board(String letters) {
    return Board.of(
        "row",
        IntStream.range(0, letters.length())
            .mapToObj(
                index -> {
                  char letter = letters.charAt(index);
                  Part part =
                      Part.plain(
                          String.valueOf(letter),
                          "0603",
                          Character.isUpperCase(letter) ? "large" : "small",
                          8);
                  return new Placement("P" + index, part, new Point(index, 0), 0);
                })
            .toList());
  }

  private static Plan plan(Board board, MachineBuilder machine) {
    return PlannerTest.search(board, machine.build(), 150_000, 1).plan();
  }

  private static long count(Plan plan, Action.Kind kind) {
    return plan.steps().stream().filter(step -> step.action().kind() == kind).count();
  }

  @Test
  void slotsAreChosenSoThatEveryTripIsOneGangPick() {
    assertThat(count(plan(board("abcd".repeat(6)), machine(inline(4, true), 0)), Action.Kind.PICK))
        .isEqualTo(6);
  }

  @Test
  void slowFeedersTakeTurns() {
    // A trip takes 0.4 s, so three feeders in turn each have 1.1 s to advance.
    Plan plan = plan(board("aaaabbbbcccc"), machine(inline(1, false), 1.05));
    assertThat(plan.cycleTime()).isCloseTo(12 * 0.4, within(1e-6));
  }

  @Test
  void slowFeederGetsASecondReel() {
    Plan plan = plan(board("a".repeat(12)), machine(inline(1, false), 0.65).feedersPerPart(4));
    assertThat(plan.cycleTime()).isCloseTo(12 * 0.4, within(1e-6));
    assertThat(plan.setup().feeders().size()).isGreaterThan(1);
  }

  @Test
  void reelThatGainsNothingIsNotLoaded() {
    assertThat(
            plan(board("a".repeat(12)), machine(inline(1, false), 0).feedersPerPart(4))
                .setup()
                .feeders())
        .hasSize(1);
  }

  @Test
  void fixedFeederStaysInItsPoorSlot() {
    Feeder fixed = new Feeder(new PartId("a", "0603"), "front", 1, 8);
    assertThat(
            plan(board("aaaab"), machine(inline(2, false), 0).feeders(List.of(fixed)))
                .setup()
                .feeders())
        .contains(fixed)
        .hasSize(2);
  }

  @Test
  void slowChangerIsAvoidedAndAFastOneUsed() {
    Board board = board("a".repeat(30) + "BB");
    Point at = new Point(100, 50);
    assertThat(
            count(
                plan(board, machine(inline(2, false), 0).changer(Optional.of(new Station(at, 10)))),
                Action.Kind.CHANGE))
        .isZero();
    assertThat(
            count(
                plan(
                    board, machine(inline(2, false), 0).changer(Optional.of(new Station(at, 0.1)))),
                Action.Kind.CHANGE))
        .isEqualTo(2);
  }

  @Test
  void headWearsNoMoreNozzlesThanAreInStock() {
    Plan plan = plan(board("abcabc"), machine(inline(4, false), 0).nozzleStock(Map.of("small", 2)));
    assertThat(Collections.frequency(plan.setup().nozzles(), "small")).isEqualTo(2);
  }

  @Test
  void heavyPartIsCarriedStraightToItsSite() {
    List<Placement> placements = new ArrayList<>(board("abc").placements());
    placements.add(
        new Placement(
            "L1",
            new Part(new PartId("choke", "big"), "small", 8, 5, 10, 10, 0.2),
            new Point(10, 0),
            0));
    List<Step> steps = plan(Board.of("heavy", placements), machine(inline(4, false), 0)).steps();
    Step pick =
        steps.stream().filter(step -> step.action().ref().equals("L1")).findFirst().orElseThrow();
    assertThat(steps.get(3).gantry()).as("where picking ends").isEqualTo(pick.gantry());
    assertThat(steps.get(4).action().ref()).as("the first place").isEqualTo("L1");
  }

  @Test
  void partThatMustTurnFarIsPickedFirstAndPlacedLast() {
    Head plain = inline(3, false);
    Head turning =
        new Head(
            plain.kind(), plain.offsets(), 0, false, 0.1, 0.1, Optional.of(Axis.ofSpeed(300)), 0);
    List<Placement> placements = new ArrayList<>(board("ab").placements());
    placements.add(
        new Placement("D1", Part.plain("diode", "0603", "small", 8), new Point(2, 0), 180));
    List<Action> actions =
        plan(Board.of("turned", placements), machine(turning, 0)).sequence().actions();
    assertThat(List.of(actions.get(0), actions.get(5)))
        .extracting(Action::ref)
        .containsExactly("D1", "D1");
  }

  @Test
  void nearestPocketsOfATrayAreEmptied() {
    List<Point> pockets =
        IntStream.range(0, 10).mapToObj(pocket -> new Point(90, 200 - 10 * pocket)).toList();
    Feeder contents = new Feeder(new PartId("a", "0603"), "tray", 1, 8);
    Plan plan =
        plan(
            board("aaa"),
            machine(inline(1, false), 0)
                .trays(List.of(new Tray("tray", pockets)))
                .feeders(List.of(contents)));
    assertThat(
            plan.sequence().actions().stream()
                .flatMap(action -> action.picks().stream())
                .map(Pick::slot))
        .containsExactlyInAnyOrder(8, 9, 10);
  }
}
