package org.placewright.planning.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.PartLimits;
import org.placewright.machine.Station;
import org.placewright.machine.Table;
import org.placewright.machine.Tray;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

class FeederLayoutTest {
  private static final Part A = Shop.part("A", 8);
  private static final Part B = Shop.part("B", 8);
  private static final Part WIDE = Shop.part("WIDE", 16);

  @Test
  void theMostUsedPartLiesNearestTheCamera() {
    Machine machine =
        Shop.machine(1, 20).camera(Optional.of(new Station(new Point(152, 10), 0))).build();
    assertThat(FeederLayout.initial(Shop.board(A, B, B), machine))
        .containsExactly(new Feeder(B.id(), "front", 16, 8), new Feeder(A.id(), "front", 17, 8));
  }

  @Test
  void withoutACameraItLiesNearestTheBoard() {
    assertThat(FeederLayout.initial(Shop.board(A, B, B, B, B), Shop.machine(1, 20).build()))
        .contains(new Feeder(B.id(), "front", 3, 8));
  }

  @Test
  void fixedFeedersStayAndBlockTheirSlots() {
    Feeder used = new Feeder(A.id(), "front", 4, 8);
    Machine machine =
        Shop.machine(1, 4).feeders(List.of(used, new Feeder(WIDE.id(), "front", 1, 16))).build();
    assertThat(FeederLayout.initial(Shop.board(A, B), machine))
        .containsExactly(used, new Feeder(B.id(), "front", 3, 8));
  }

  @Test
  void fillsEverySlotOfBanksThatFixedFeedersBreakUp() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Part> parts = new ArrayList<>();
      List<Feeder> fixed = new ArrayList<>();
      int slots = 0;
      while (slots < 100) {
        int width = random.nextInt(1 + seed % 2, 6);
        Part part = Shop.part("V" + slots, 8 * width);
        if (random.nextInt(5) == 0) {
          fixed.add(new Feeder(part.id(), "front", slots + 1, part.tapeWidth()));
        } else {
          parts.add(part);
        }
        slots += width;
      }
      Collections.shuffle(parts, new Random(seed));
      Bank bank = new Bank("front", Point.ZERO, 2, slots, 8, 0, Body.FIXED);
      Machine machine = Shop.machine(1, 1).banks(List.of(bank)).feeders(fixed).build();
      Board board = Shop.board(parts);
      Plan plan = Shop.validPlan(board, machine, Baseline.sequence(board, machine));
      assertThat(plan.setup().feeders()).hasSameSizeAs(parts);
    }
  }

  @Test
  void saysHowManySlotsAreMissing() {
    Board board = Shop.board(A, B, WIDE);
    assertThat(FeederLayout.fits(board, Shop.machine(1, 4).build())).isTrue();
    assertThat(FeederLayout.fits(board, Shop.machine(1, 3).build())).isFalse();
    assertThatThrownBy(() -> FeederLayout.initial(board, Shop.machine(1, 2).build()))
        .isInstanceOfSatisfying(
            TooFewSlotsException.class, full -> assertThat(full.missingSlots()).isEqualTo(2))
        .hasMessageContaining("2 feeder slots are missing: the board's 3 reels need 4 slots");
  }

  @Test
  void saysWhenTheFreeSlotsAreTooScattered() {
    Machine machine =
        Shop.machine(1, 5).feeders(List.of(new Feeder(A.id(), "front", 2, 8))).build();
    assertRefused(Shop.board(WIDE, Shop.part("OTHER", 16)), machine, "in runs too short");
    assertRefused(
        Shop.board(Shop.part("HUGE", 32)), machine, "no place for the 32 mm tape of HUGE");
  }

  @Test
  void aTrayGetsAReelOnlyWhenItsPocketsAreTooFew() {
    Feeder tray = new Feeder(A.id(), "tray", 1, 8);
    MachineBuilder machine =
        Shop.machine(1, 5)
            .trays(List.of(new Tray("tray", List.of(new Point(0, 50), new Point(5, 50)))))
            .feeders(List.of(tray));
    assertThat(FeederLayout.initial(Shop.board(A, A), machine.build())).containsExactly(tray);
    assertThat(FeederLayout.initial(Shop.board(A, A, A), machine.build())).hasSize(2);
    assertRefused(
        Shop.board(A, A, A),
        machine.banks(List.of()).build(),
        "Too few tray pockets for A: the board uses 3, bench has 2");
  }

  @Test
  void refusesWhatTheMachineCannotDo() {
    Board board = Shop.board(A, Part.plain("U", "", "large", 8));
    assertRefused(board, Shop.machine(1, 5).build(), "needs 2 kinds of nozzle (small, large)");
    assertRefused(
        board,
        Shop.machine(2, 5).nozzleStock(Map.of("small", 2)).build(),
        "no nozzle 'large', needed for P2");
    assertRefused(
        board,
        Shop.machine(2, 5).partLimits(new PartLimits(0.4, 9)).build(),
        "0.5 mm tall and the limit is 0.4");
    assertRefused(
        board,
        Shop.machine(2, 5).table(new Table(new Point(295, 100), Body.FIXED)).build(),
        "P2 is out of reach of bench: P2 would lie at (305.0, 100.0)");
    List<Precedence> circle = List.of(new Precedence("P1", "P2"), new Precedence("P2", "P1"));
    assertRefused(
        new Board("board", Side.TOP, board.placements(), List.of(), circle, List.of()),
        Shop.machine(2, 5).build(),
        "circle");
  }

  private static void assertRefused(Board board, Machine machine, String message) {
    assertThatThrownBy(() -> FeederLayout.initial(board, machine))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
