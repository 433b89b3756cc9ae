package org.placewright.planning.rework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.planning.PlanOptions;
import org.placewright.simulation.Simulator;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class ReworkTest {
  private static final Part SMALL = Part.plain("10k", "0603", "small", 8);
  private static final Part LARGE = Part.plain("MCU", "QFN-32", "large", 12);
  private static final PlanOptions OPTIONS =
      PlanOptions.search(Budget.ofIterations(15_000), 1).withThreads(1);

  private static Placement at(String ref, Part part, double x, double rotation) {
    return new Placement(ref, part, new Point(x, 20), rotation);
  }

  private static Machine withBin(RandomJobs.Kind kind) {
    return RandomJobs.withRework(RandomJobs.plain(1, kind, 4), 0).machine();
  }

  @Test
  void onlyRealDifferencesAreWork() {
    Board old =
        Board.of(
            "a",
            List.of(
                at("same", SMALL, 10, 270),
                at("renamed", SMALL, 20, 0),
                at("turned", SMALL, 30, 0),
                at("moved", SMALL, 40, 0),
                at("changed", SMALL, 50, 0),
                at("gone", SMALL, 60, 0)));
    Board revised =
        Board.of(
            "b",
            List.of(
                at("same", SMALL, 10.004, -90),
                at("new name", SMALL, 20, 0),
                at("turned", SMALL, 30, 180),
                at("moved", SMALL, 40.5, 0),
                at("changed", LARGE, 50, 0),
                at("added", SMALL, 70, 0)));
    Board work = Revision.between(old, revised);
    assertThat(work.removals())
        .extracting(Placement::ref)
        .containsExactly("turned", "moved", "changed", "gone");
    assertThat(work.placements())
        .extracting(Placement::ref)
        .containsExactly("turned", "moved", "changed", "added");
  }

  @Test
  void plansAreValidRunnableAndWithinTheirBoundsOnEveryKindOfMachine() {
    for (int seed = 0; seed < 30; seed++) {
      RandomJobs.Job job = RandomJobs.withRework(RandomJobs.extended(seed, 14), seed % 12);
      Board work = job.board().withPlacements(job.board().placements().subList(seed % 7, 14));
      ReworkResult result = ReworkPlanner.plan(work, job.machine(), OPTIONS);
      Plan plan = result.plan();
      PlanValidator.check(plan);
      assertThat(plan.cycleTime()).isBetween(result.lowerBound(), result.regionalTime() + 1e-9);
      assertThat(result.travel().improved())
          .isBetween(result.travel().lowerBound() - 1e-9, result.travel().regional() + 1e-9);
      assertThat(Simulator.cycleTime(plan)).isCloseTo(plan.cycleTime(), within(1e-4));
    }
  }

  @Test
  void aSpindleThatHasPlacedCarriesAnOldPartBack() {
    Board work =
        new Board(
            "b",
            Side.TOP,
            List.of(at("new", SMALL, 20, 0)),
            List.of(at("old", SMALL, 26, 0)),
            List.of(),
            List.of());
    Machine machine =
        withBin(RandomJobs.Kind.SEQUENTIAL).toBuilder().camera(Optional.empty()).build();
    assertThat(ReworkPlanner.plan(work, machine, OPTIONS).plan().sequence().actions())
        .extracting(action -> action.kind().name())
        .containsExactly("PICK", "PLACE", "LIFT", "DISCARD", "PARK");
  }

  @Test
  void aLiftNeedsABinAndItsOwnNozzle() {
    Board board = Board.of("b", List.of(at("U1", LARGE, 20, 0)));
    Board work = Revision.named(board, List.of(), List.of("U1"), List.of());
    Machine machine = withBin(RandomJobs.Kind.DESKTOP);
    assertThat(ReworkPlanner.plan(work, machine, OPTIONS).plan().setup().nozzles())
        .contains("large");
    Machine binless = machine.toBuilder().discard(Optional.empty()).build();
    assertThatThrownBy(() -> ReworkPlanner.plan(work, binless, OPTIONS))
        .hasMessageContaining("no bin");
    Machine smallOnly = machine.toBuilder().nozzleStock(Map.of("small", 2)).build();
    assertThatThrownBy(() -> ReworkPlanner.plan(work, smallOnly, OPTIONS))
        .hasMessageContaining("no nozzle 'large'");
  }
}
