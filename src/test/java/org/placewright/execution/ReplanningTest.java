package org.placewright.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.placewright.execution.rig.Command;
import org.placewright.machine.Feeder;
import org.placewright.motion.FeederUse;
import org.placewright.motion.MachineState;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.SpareFeeders;

class ReplanningTest {
  @Test
  void aRunningMachineGetsAShorterWayRoundALostFeederThanARepairGives() {
    RandomJobs.Job job = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 120);
    PlanOptions options = PlanOptions.search(Budget.ofIterations(100_000), 1);
    Plan plan = SpareFeeders.add(Planner.plan(job.board(), job.machine(), options).plan(), 30);
    Feeder lost =
        Collections.max(FeederUse.of(plan), Comparator.comparingInt(use -> use.refs().size()))
            .feeder();

    assertThat(millimetres(new Job(plan), lost))
        .isLessThan(0.95 * millimetres(Job.forStatistics(plan, plan.cycleTime()), lost));
  }

  private static double millimetres(Job job, Feeder lost) {
    Plan plan = job.plan();
    List<Command> commands =
        job.replanning()
            .rest(
                MachineState.atHome(plan.machine(), plan.setup()),
                plan.board().placementsByRef().keySet(),
                Set.of(lost))
            .commands();
    return IntStream.range(1, commands.size())
        .mapToDouble(i -> commands.get(i).gantry().distanceTo(commands.get(i - 1).gantry()))
        .sum();
  }
}
