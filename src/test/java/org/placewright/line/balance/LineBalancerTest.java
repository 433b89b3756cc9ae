package org.placewright.line.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.HashMap;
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
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.machine.Bank;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.machine.PartLimits;
import org.placewright.motion.Motion;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.planning.Strategy;
import org.placewright.planning.bound.PartTimes;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class LineBalancerTest {
  private static final PlanOptions OPTIONS =
      new PlanOptions(
          Strategy.SEARCH, Motion.GREEDY, Budget.ofIterations(40_000), 1, 1, seconds -> {});
  private static final Machine REVOLVER = RandomJobs.machine(RandomJobs.Kind.REVOLVER);

  private static Machine withSlots(int slots) {
    Bank bank = REVOLVER.banks().get(0);
    return REVOLVER.toBuilder()
        .banks(
            List.of(
                new Bank(
                    bank.name(),
                    bank.firstSlot(),
                    bank.pitch(),
                    slots,
                    bank.slotWidth(),
                    bank.advanceTime(),
                    bank.body())))
        .build();
  }

  private static Balance checked(Board board, List<Machine> machines) {
    Balance balance = LineBalancer.balance(board, machines, OPTIONS);
    Map<String, Integer> machineOf = new HashMap<>();
    for (int machine = 0; machine < machines.size(); machine++) {
      Plan plan = balance.plans().get(machine);
      PlanValidator.check(plan);
      assertThat(plan.machine()).isEqualTo(machines.get(machine));
      for (Placement site : plan.board().placements()) {
        assertThat(machineOf.put(site.ref(), machine)).isNull();
      }
    }
    assertThat(machineOf.keySet()).isEqualTo(board.placementsByRef().keySet());
    for (int machine = 0; machine < machines.size(); machine++) {
      for (Precedence rule : OrderRules.of(board, machines.get(machine))) {
        if (machineOf.getOrDefault(rule.before(), -1) == machine) {
          assertThat(machineOf.get(rule.after())).as("%s", rule).isGreaterThanOrEqualTo(machine);
        }
      }
    }
    assertThat(balance.lowerBound()).isPositive().isLessThanOrEqualTo(balance.cycleTime());
    return balance;
  }

  @Test
  void likeMachinesEndLevelAndBothMethodsGiveAStart() {
    Board board = RandomJobs.board(1, 180, 20);
    Balance balance = checked(board, List.of(REVOLVER, REVOLVER, REVOLVER));
    assertThat(balance.imbalance()).isLessThan(0.03);
    assertThat(balance.starts().keySet()).containsExactly(FirstSplit.values());
    assertThat(balance.cycleTime())
        .isLessThanOrEqualTo(Collections.min(balance.starts().values()))
        .isLessThan(0.4 * Planner.plan(board, REVOLVER, OPTIONS).plan().cycleTime());
  }

  @Test
  void unlikeMachinesWithEveryExtensionPlaceEachPartOnceAndInOrder() {
    for (int seed = 0; seed < 10; seed++) {
      RandomJobs.Job job = RandomJobs.extended(seed, 24);
      Machine other = RandomJobs.plain(seed / 2 + 1, 4).machine();
      checked(
          job.board(),
          seed % 2 == 0 ? List.of(job.machine(), other) : List.of(other, job.machine()));
    }
  }

  @Test
  void reelsThatFillTheLineToItsLastSlotAreSharedOut() {
    Board board = RandomJobs.board(2, 60, 15);
    int slots =
        board.parts().stream()
            .mapToInt(part -> REVOLVER.banks().get(0).slotsFor(part.tapeWidth()))
            .sum();
    checked(board, List.of(withSlots(slots / 2), withSlots(slots - slots / 2)));
    assertThatThrownBy(
            () -> checked(board, List.of(withSlots(slots / 2), withSlots(slots - slots / 2 - 1))))
        .hasMessageContaining("need at least " + slots + " slots");
  }

  @Test
  void partLimitsAndNozzlesDecideWhoPlacesWhat() {
    Part chip = Part.plain("10k", "0603", "small", 8);
    Part tall = new Part(new PartId("470u", "can"), "large", 16, 10, 8, 8, 1);
    List<Placement> sites =
        IntStream.range(0, 20)
            .mapToObj(i -> new Placement("X" + i, i < 4 ? tall : chip, new Point(9 * i, 10), 0))
            .toList();
    Board board = Board.of("b", sites);
    Machine low = REVOLVER.toBuilder().partLimits(new PartLimits(5, 50)).build();
    Machine largeOnly = REVOLVER.toBuilder().nozzleStock(Map.of("large", 2)).build();
    assertThat(checked(board, List.of(low, largeOnly)).plans().get(1).board().placements())
        .isEqualTo(sites.subList(0, 4));
    assertThatThrownBy(() -> checked(board, List.of(low, low)))
        .hasMessageContaining("No machine of the line can place X0");
    Board tallFirst =
        new Board("b", Side.TOP, sites, List.of(), List.of(new Precedence("X0", "X9")), List.of());
    assertThatThrownBy(() -> checked(tallFirst, List.of(low, largeOnly)))
        .hasMessageContaining("order of the machines");
  }

  @Test
  void headsWithoutAChangerShareOutTheNozzles() {
    Machine single =
        RandomJobs.machine(RandomJobs.Kind.SEQUENTIAL).toBuilder()
            .changer(Optional.empty())
            .build();
    Board board = RandomJobs.board(3, 30, 10);
    int kinds = (int) board.parts().stream().map(Part::nozzle).distinct().count();
    assertThat(kinds).isGreaterThan(1);
    checked(board, Collections.nCopies(kinds, single));
  }

  @Test
  void aLineMayHaveOneMachineOrMoreMachinesThanParts() {
    Board board = RandomJobs.board(4, 2, 1);
    checked(board, List.of(REVOLVER));
    assertThat(checked(board, Collections.nCopies(4, REVOLVER)).plans())
        .anyMatch(plan -> plan.cycleTime() == 0);
  }

  @Test
  void theAdditiveBoundHoldsForEveryShare() {
    for (int seed = 0; seed < 20; seed++) {
      RandomJobs.Job job =
          seed % 2 == 0 ? RandomJobs.plain(seed / 2, 24) : RandomJobs.extended(seed, 24);
      PartTimes times = new PartTimes(job.board(), job.machine());
      int count = 1 + seed;
      Board share = job.board().withPlacements(job.board().placements().subList(0, count));
      double bound = times.perCycle() + IntStream.range(0, count).mapToDouble(times::seconds).sum();
      assertThat(Planner.plan(share, job.machine(), OPTIONS).plan().cycleTime())
          .isGreaterThanOrEqualTo(bound - 1e-9);
    }
  }
}
