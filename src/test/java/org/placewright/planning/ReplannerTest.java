package org.placewright.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.MachineState;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class ReplannerTest {
  private static List<Action> joined(Interruption at, List<Action> rest) {
    return Stream.concat(at.done().stream(), rest.stream()).toList();
  }

  private static Plan timed(Plan plan, List<Action> actions) {
    Plan whole =
        Scheduler.greedy(plan.machine(), plan.board(), new Sequence(plan.setup(), actions));
    PlanValidator.check(whole);
    return whole;
  }

  @ParameterizedTest
  @EnumSource(RandomJobs.Kind.class)
  void finishesTheBoardFromEveryStep(RandomJobs.Kind kind) {
    for (int seed = 0; seed < 4; seed++) {
      RandomJobs.Job job = RandomJobs.extended(seed, kind, 16);
      // The random order interleaves picks and places, which the planner's own seldom does.
      Plan plan =
          seed % 2 == 0
              ? job.plan(seed)
              : PlannerTest.search(job.board(), job.machine(), 5000, 1).plan();
      for (int steps = 0; steps < plan.steps().size(); steps++) {
        Interruption at = Interruption.after(plan, steps);
        List<Action> rest =
            Replanner.replan(
                plan,
                at.state(),
                at.toPick(),
                Set.of(),
                Budget.ofIterations(steps % 4 == 0 ? 500 : 0),
                seed);
        if (rest.stream().noneMatch(action -> action.kind() == Action.Kind.DISCARD)) {
          timed(plan, joined(at, rest));
        }
        assertThat(
                joined(at, rest).stream()
                    .filter(action -> action.kind() == Action.Kind.PLACE)
                    .map(Action::ref))
            .containsExactlyInAnyOrderElementsOf(job.board().placementsByRef().keySet());
      }
    }
  }

  @Test
  void withNothingAmissTheRestTakesNoLonger() {
    RandomJobs.Job job = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 100);
    Plan plan = PlannerTest.search(job.board(), job.machine(), 50_000, 1).plan();
    Interruption at = Interruption.after(plan, 53);
    List<Action> rest =
        Replanner.replan(plan, at.state(), at.toPick(), Set.of(), Budget.ofIterations(10_000), 1);
    assertThat(timed(plan, joined(at, rest)).cycleTime()).isLessThan(plan.cycleTime() + 0.01);
  }

  @Test
  void lostFeederIsReplacedByItsSpare() {
    RandomJobs.Job job = RandomJobs.plain(4, RandomJobs.Kind.INLINE, 60);
    Machine machine = job.machine().toBuilder().feedersPerPart(2).build();
    Plan single =
        PlannerTest.search(job.board(), machine.toBuilder().feedersPerPart(1).build(), 5000, 1)
            .plan();
    List<Feeder> doubled = SpareFeeders.added(machine, job.board(), single.setup().feeders());
    Plan plan =
        new Plan(
            machine, job.board(), new Setup(doubled, single.setup().nozzles()), single.steps());
    PartId spared = doubled.get(single.setup().feeders().size()).part();
    Feeder lost =
        single.setup().feeders().stream()
            .filter(feeder -> feeder.part().equals(spared))
            .findFirst()
            .orElseThrow();
    Interruption at = Interruption.after(plan, 0);
    List<Action> rest =
        Replanner.replan(plan, at.state(), at.toPick(), Set.of(lost), Budget.ofIterations(5000), 1);
    timed(plan, rest);
    assertThat(rest.stream().flatMap(action -> action.picks().stream()))
        .noneMatch(pick -> pick.bank().equals(lost.bank()) && pick.slot() == lost.slot());
  }

  @Test
  void heldPartThatMustWaitForADroppedOneIsPickedAgain() {
    Part part = Part.plain("10k", "0603", "small", 8);
    List<Placement> both =
        List.of(
            new Placement("R1", part, Point.ZERO, 0),
            new Placement("SH1", part, new Point(1, 0), 0));
    Board board =
        new Board(
            "shielded", Side.TOP, both, List.of(), List.of(new Precedence("R1", "SH1")), List.of());
    Plan plan =
        PlannerTest.search(board, RandomJobs.machine(RandomJobs.Kind.REVOLVER), 1000, 1).plan();
    int spindle =
        plan.sequence().actions().stream()
            .filter(action -> action.ref().equals("R1"))
            .findFirst()
            .orElseThrow()
            .spindle();
    MachineState state =
        new MachineState(
            Point.ZERO,
            1,
            plan.setup().nozzles(),
            List.of(new MachineState.Held(spindle, "SH1", false)),
            Map.of(),
            Point.ZERO);
    List<Action> rest =
        Replanner.replan(plan, state, Set.of("R1"), Set.of(), Budget.ofIterations(0), 1);
    assertThat(rest.get(0)).isEqualTo(Action.discard(spindle, "SH1"));
    assertThat(rest.stream().filter(action -> action.kind() == Action.Kind.PLACE).map(Action::ref))
        .containsExactly("R1", "SH1");
  }
}
