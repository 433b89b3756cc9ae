package org.placewright.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.support.BadInputException;
import org.placewright.testing.RandomJobs;

class OrderRulesTest {
  private static final Placement LOW = site("R1", 0.5, 0);
  private static final Placement MIDDLE = site("C1", 2, 3);
  private static final Placement TALL = site("L1", 5, 6);

  @Test
  void withoutClearanceOnlyTheBoardsRulesApply() {
    assertThat(rules(0, rule("L1", "R1"), rule("L1", "gone"))).containsExactly(rule("L1", "R1"));
  }

  @Test
  void clearanceIsMeasuredToTheTallerBody() {
    // Centres are 3 mm apart, and a body of 4 by 3 mm reaches 2.5 mm from its centre.
    assertThat(rules(0.4)).isEmpty();
    assertThat(rules(0.6)).containsExactlyInAnyOrder(rule("R1", "C1"), rule("C1", "L1"));
  }

  @Test
  void theBoardsRuleWinsOverHeight() {
    assertThat(rules(0.6, rule("L1", "C1")))
        .containsExactlyInAnyOrder(rule("L1", "C1"), rule("R1", "C1"));
    assertThat(rules(0.6, rule("L1", "R1"))).hasSize(2).contains(rule("L1", "R1"));
  }

  @Test
  void contradictoryRulesAreRefusedByName() {
    assertThatThrownBy(() -> rules(0, rule("R1", "C1"), rule("C1", "R1"), rule("C1", "L1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("through C1, R1.");
  }

  @Test
  void aRemovalComesBeforeItsReplacementAndWhateverMayOverlapIt() {
    List<Placement> removals = List.of(site("R1", 1, 50), site("D1", 1, 10));
    Board board =
        new Board("b", Side.TOP, List.of(LOW, MIDDLE, TALL), removals, List.of(), List.of());

    assertThat(OrderRules.liftsFirst(board)).containsExactly(rule("R1", "R1"), rule("D1", "L1"));
  }

  private static List<Precedence> rules(double clearance, Precedence... order) {
    Head head =
        new Head(
            Head.Kind.INLINE, List.of(Point.ZERO), 0, false, 0, 0, Optional.empty(), clearance);
    Machine machine = RandomJobs.machine(RandomJobs.Kind.DESKTOP).toBuilder().head(head).build();
    List<Placement> sites = List.of(TALL, LOW, MIDDLE);
    return OrderRules.of(
        new Board("b", Side.TOP, sites, List.of(), List.of(order), List.of()), machine);
  }

  private static Precedence rule(String before, String after) {
    return new Precedence(before, after);
  }

  private static Placement site(String ref, double height, double x) {
    return new Placement(
        ref, new Part(new PartId(ref, "P"), "small", 8, height, 4, 3, 1), new Point(x, 0), 0);
  }
}
