package org.placewright.line.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.line.Pinning;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.motion.Motion;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Strategy;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class FamilyTest {
  private static final PlanOptions OPTIONS =
      new PlanOptions(
          Strategy.SEARCH, Motion.GREEDY, Budget.ofIterations(60_000), 1, 1, seconds -> {});
  private static final Changeover LONG = new Changeover(1e6, 60);

  private static Machine withSlots(int slots) {
    Machine machine = RandomJobs.machine(RandomJobs.Kind.SEQUENTIAL);
    Point first = machine.banks().get(0).firstSlot();
    return machine.toBuilder()
        .banks(List.of(new Bank("front", first, 30, slots, 8, 0, Body.FIXED)))
        .build();
  }

  /** A placement of each of the numbered parts. */
  private static Lot lot(int quantity, int... parts) {
    List<Placement> sites = new ArrayList<>();
    for (int part : parts) {
      sites.add(
          new Placement(
              "R" + sites.size(),
              Part.plain("v" + part, "0603", "small", 8),
              new Point(sites.size(), 5),
              0));
    }
    return new Lot(Board.of(Arrays.toString(parts), sites), quantity);
  }

  private static FamilyPlan checked(List<Lot> lots, Machine machine, Changeover changeover) {
    FamilyPlan family = FamilyPlanner.plan(lots, machine, changeover, OPTIONS);
    for (Group group : family.groups()) {
      Machine loaded = Pinning.pin(machine, group.reels());
      for (Group.Member member : group.members()) {
        Plan plan = member.result().plan();
        PlanValidator.check(new Plan(loaded, plan.board(), plan.setup(), plan.steps()));
        assertThat(loaded.feeders()).containsAll(plan.setup().feeders());
        assertThat(member.sharingCost()).isNotNegative();
      }
    }
    lots.forEach(lot -> assertThat(family.planOf(lot).board()).isEqualTo(lot.board()));
    assertThat(family.total())
        .isLessThanOrEqualTo(Math.min(family.fewestTotal(), family.separateTotal()) + 1e-6);
    return family;
  }

  @Test
  void boardsThatFitTogetherShareOneSetUpOnEveryKindOfMachine() {
    for (int seed = 0; seed < 5; seed++) {
      RandomJobs.Job job = RandomJobs.extended(seed, 30);
      List<Placement> sites = job.board().placements();
      List<Lot> lots =
          List.of(
              new Lot(job.board().withPlacements(sites.subList(0, 18)), 5),
              new Lot(job.board().withPlacements(sites.subList(12, 30)), 50));
      assertThat(checked(lots, job.machine(), LONG).groups()).hasSize(1);
    }
  }

  @Test
  void aLargeLotGetsItsOwnSetUpWhenThatPaysForTheChangeover() {
    Machine machine = withSlots(12);
    int[] few = {0, 1, 2, 3, 4, 5};
    int[] others = {6, 7, 8, 9, 10, 11};
    Changeover usual = new Changeover(600, 60);
    assertThat(checked(List.of(lot(10, few), lot(10, others)), machine, usual).groups()).hasSize(1);
    FamilyPlan large = checked(List.of(lot(100_000, few), lot(100_000, others)), machine, usual);
    assertThat(large.groups()).hasSize(2);
    assertThat(large.fewestGroups()).isEqualTo(1);
  }

  @Test
  void groupsAreAsFewAsInTheBestOfAllPartitions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      int[][] parts =
          Stream.generate(() -> random.ints(2 + random.nextInt(4), 0, 14).toArray())
              .limit(6)
              .toArray(int[][]::new);
      List<Lot> lots = Arrays.stream(parts).map(some -> lot(1, some)).toList();
      Grouping grouping =
          new Grouping(new Blend(lots, withSlots(7)), 6, Budget.ofIterations(1_000_000));
      assertThat(grouping.groups()).hasSize(fewest(parts, 63));
      assertThat(grouping.isProven()).isTrue();
    }
  }

  @Test
  void boardsThatDoNotFitTogetherFormGroupsAndOneThatFitsNowhereIsNamed() {
    List<Lot> lots = List.of(lot(5, 0, 1, 2), lot(5, 5, 6, 7), lot(5, 1, 2, 3), lot(5, 6, 7, 8));
    FamilyPlan family = checked(lots, withSlots(4), LONG);
    assertThat(family.groups()).hasSize(2).allMatch(group -> group.reels().size() == 4);
    assertThatThrownBy(() -> checked(lots, withSlots(2), LONG))
        .hasMessageContaining("[0, 1, 2] does not run even alone");
  }

  private static int fewest(int[][] parts, int open) {
    int fewest = Integer.bitCount(open);
    for (int some = open; some > 0; some = (some - 1) & open) {
      int members = some;
      long reels =
          IntStream.range(0, parts.length)
              .filter(i -> (members >> i & 1) == 1)
              .flatMap(i -> Arrays.stream(parts[i]))
              .distinct()
              .count();
      if ((some & Integer.lowestOneBit(open)) != 0 && reels <= 7) {
        fewest = Math.min(fewest, 1 + fewest(parts, open & ~some));
      }
    }
    return fewest;
  }
}
