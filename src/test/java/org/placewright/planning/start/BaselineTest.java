package org.placewright.planning.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.motion.Action;
import org.placewright.motion.Sequence;
import org.placewright.planning.start.tasks.Task;
import org.placewright.planning.start.tasks.TaskTree;
import org.placewright.testing.RandomJobs;

class BaselineTest {
  @Test
  void placesTheLargestNozzleGroupFirstAndChangesOnlyWhenItMust() {
    Part small = Shop.part("R", 8);
    Part large = Part.plain("U", "", "large", 8);
    Board board = Shop.board(large, small, small, large, small);
    Machine machine = Shop.machine(2, 5).changer(Optional.of(new Station(Point.ZERO, 1))).build();
    Sequence sequence = Baseline.sequence(board, machine);
    Shop.validPlan(board, machine, sequence);
    assertThat(sequence.setup().nozzles()).containsExactly("small", "small");
    assertThat(sequence.actions().stream().map(action -> action.kind() + action.nozzle()))
        .containsExactly(
            "PICK",
            "PICK",
            "PLACE",
            "PLACE",
            "CHANGElarge",
            "PICK",
            "PICK",
            "PLACE",
            "PLACE",
            "PICK",
            "PLACE",
            "CHANGEsmall",
            "PARK");
  }

  @Test
  void picksOneAtATimeEvenOnAGangPickHead() {
    RandomJobs.Job job = RandomJobs.plain(1, RandomJobs.Kind.INLINE, 100);
    assertThat(Baseline.sequence(job.board(), job.machine()).actions())
        .filteredOn(action -> action.kind() == Action.Kind.PICK)
        .hasSize(100);
  }

  @Test
  void theTreeFindsTheSameTaskAsAFullScan() {
    RandomJobs.Job job = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 300);
    Machine machine = job.machine();
    List<Task> open = Task.of(job.board(), machine, FeederLayout.initial(job.board(), machine));
    TaskTree tree = new TaskTree(machine, open);
    open.forEach(task -> tree.setOpen(task, true));
    Point pick = new Point(400, 0);
    Point site = new Point(380, 170);
    ToDoubleFunction<Task> time =
        task ->
            machine.gantryTime(pick, task.source().at(), 1)
                + machine.gantryTime(site, task.site(), 1);
    for (double least : open.stream().mapToDouble(time).sorted().toArray()) {
      Task nearest = tree.nearest(1, pick, site).orElseThrow();
      assertThat(time.applyAsDouble(nearest)).isEqualTo(least);
      tree.setOpen(nearest, false);
    }
    assertThat(tree.nearest(1, pick, site)).isEmpty();
  }
}
