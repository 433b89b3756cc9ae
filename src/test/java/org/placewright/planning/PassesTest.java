package org.placewright.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.planning.start.FeederLayout;
import org.placewright.support.BadInputException;
import org.placewright.testing.RandomJobs;

class PassesTest {
  @Test
  void aBoardThatFitsIsOnePass() {
    Board board = board(List.of(), 8, 8, 16);

    assertThat(Passes.split(board, machine(4))).containsExactly(board);
  }

  @Test
  void shortPartsComeFirst() {
    assertThat(refs(Passes.split(board(List.of(), 8, 8, 8, 8, 8), machine(2))))
        .containsExactly("AB", "CD", "E");
  }

  @Test
  void wideTapesAreMixedWithNarrowOnesToSaveAPass() {
    // By height alone the three narrow tapes fill one pass, and each wide one needs its own.
    List<Board> passes = Passes.split(board(List.of(), 8, 8, 8, 16, 16, 16), machine(3));

    assertThat(passes).hasSize(3).allMatch(pass -> pass.placements().size() == 2);
  }

  @Test
  void aRuleOutranksHeight() {
    Board board = board(List.of(new Precedence("D", "A")), 8, 8, 8, 8);

    assertThat(refs(Passes.split(board, machine(2)))).containsExactly("BC", "AD");
  }

  @Test
  void aReelServesTwiceWhenTheRulesDemandIt() {
    List<Placement> sites = new ArrayList<>(board(List.of(), 8, 8).placements());
    sites.add(new Placement("Z", sites.get(0).part(), new Point(90, 50), 0));
    List<Precedence> order = List.of(new Precedence("A", "B"), new Precedence("B", "Z"));
    Board board = new Board("b", Side.TOP, sites, List.of(), order, List.of());

    assertThat(refs(Passes.split(board, machine(1)))).containsExactly("A", "B", "Z");
  }

  @Test
  void aFixedFeederBlocksItsSlotInEveryPassAndItsTallPartComesLast() {
    Board board = board(List.of(), 8, 8, 8, 8, 8);
    Feeder tallest = new Feeder(board.parts().get(4).id(), "front", 2, 8);

    assertThat(refs(Passes.split(board, machine(3).toBuilder().feeders(List.of(tallest)).build())))
        .containsExactly("AB", "CDE");
  }

  @Test
  void aTapeWiderThanTheBankIsRefused() {
    assertThatThrownBy(() -> Passes.split(board(List.of(), 8, 32), machine(2)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("32 mm tape");
  }

  @Test
  void randomBoardsAreSplitCompletelyAndInOrder() {
    for (int seed = 0; seed < 20; seed++) {
      RandomJobs.Job job =
          RandomJobs.withRework(RandomJobs.extended(seed, RandomJobs.Kind.INLINE, 120), 2);
      Machine machine = job.machine().toBuilder().banks(machine(20).banks()).build();
      List<Board> passes = Passes.split(job.board(), machine);

      assertThat(passes).hasSizeBetween(2, 4).allMatch(pass -> FeederLayout.fits(pass, machine));
      assertThat(passes.stream().flatMap(pass -> pass.placements().stream()))
          .containsExactlyInAnyOrderElementsOf(job.board().placements());
      assertThat(passes.stream().flatMap(pass -> pass.removals().stream()))
          .containsExactlyElementsOf(passes.get(0).removals())
          .hasSize(2);
      Map<String, Integer> passOf = new HashMap<>();
      passes.forEach(
          pass -> pass.placements().forEach(site -> passOf.put(site.ref(), passes.indexOf(pass))));
      assertThat(OrderRules.of(job.board(), machine))
          .allMatch(rule -> passOf.get(rule.before()) <= passOf.get(rule.after()));
    }
  }

  /** One placement for each tape, named A, B, C and so on, each taller than the one before. */
  private static Board board(List<Precedence> order, double... tapes) {
    List<Placement> sites = new ArrayList<>();
    for (int i = 0; i < tapes.length; i++) {
      String ref = Character.toString('A' + i);
      Part part = new Part(new PartId(ref, "P"), "small", tapes[i], 1 + i, 1, 1, 1);
      sites.add(new Placement(ref, part, new Point(10 * i, 10), 0));
    }
    return new Board("b", Side.TOP, sites, List.of(), order, List.of());
  }

  private static Machine machine(int slots) {
    Bank bank = new Bank("front", new Point(300, 0), 16, slots, 8, 0.1, Body.FIXED);
    return RandomJobs.machine(RandomJobs.Kind.INLINE).toBuilder().banks(List.of(bank)).build();
  }

  private static List<String> refs(List<Board> passes) {
    return passes.stream().map(pass -> String.join("", pass.placementsByRef().keySet())).toList();
  }
}
