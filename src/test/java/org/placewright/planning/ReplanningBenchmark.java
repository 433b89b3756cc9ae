package org.placewright.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.FeederUse;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Setup;
import org.placewright.motion.Step;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/** Replans the last 500 parts of a board as the job runner does, after the loss of a feeder. */
public final class ReplanningBenchmark {
  private static final int PARTS = 700;
  private static final int REMAINING = 500;
  private static final int WARM_UP = 50;
  private static final int TIMED = 200;
  private static final double LONG_SECONDS = 5;

  private ReplanningBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println("machine     lost feeder  uses  median ms  99th ms  above a long search %");
    for (RandomJobs.Kind kind : RandomJobs.Kind.values()) {
      Plan plan = withSpares(RandomJobs.plain(1, kind, PARTS));
      Interruption at =
          IntStream.range(0, plan.steps().size())
              .mapToObj(steps -> Interruption.after(plan, steps))
              .filter(each -> each.toPick().size() <= REMAINING)
              .findFirst()
              .orElseThrow();
      List<FeederUse> busiestFirst =
          FeederUse.of(plan).stream()
              .sorted(Comparator.comparingInt(use -> -use.refs().size()))
              .toList();
      measure(plan, at, "busiest", busiestFirst.get(0));
      measure(plan, at, "fifth", busiestFirst.get(4));
    }
  }

  private static void measure(Plan plan, Interruption at, String rank, FeederUse use) {
    Set<Feeder> lost = Set.of(use.feeder());
    Budget budget = Budget.ofIterations((long) Replanner.MOVES_A_PART * at.toPick().size());
    double[] millis = new double[TIMED];
    double total = 0;
    for (int run = -WARM_UP; run < TIMED; run++) {
      long began = System.nanoTime();
      List<Action> rest = Replanner.replan(plan, at.state(), at.toPick(), lost, budget, run);
      if (run >= 0) {
        millis[run] = (System.nanoTime() - began) / 1e6;
        total += seconds(plan, at, rest);
      }
    }
    List<Action> thorough =
        Replanner.replan(plan, at.state(), at.toPick(), lost, Budget.ofSeconds(LONG_SECONDS), 1);
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%-11s %-11s %5d %10.1f %8.1f %22.2f%n",
        plan.machine().name(),
        rank,
        use.refs().size(),
        millis[TIMED / 2],
        millis[TIMED * 99 / 100],
        100 * (total / TIMED / seconds(plan, at, thorough) - 1));
  }

  /** A plan that picks from one reel a part, with further reels standing by. */
  private static Plan withSpares(RandomJobs.Job job) {
    Plan plan =
        Planner.plan(job.board(), job.machine(), PlanOptions.search(Budget.ofSeconds(2), 1)).plan();
    Machine machine = job.machine().toBuilder().feedersPerPart(2).build();
    Setup setup =
        new Setup(
            SpareFeeders.added(machine, job.board(), plan.setup().feeders()),
            plan.setup().nozzles());
    return new Plan(machine, job.board(), setup, plan.steps());
  }

  private static double seconds(Plan plan, Interruption at, List<Action> rest) {
    List<Step> steps = Scheduler.resume(plan, at.state(), rest);
    return steps.get(steps.size() - 1).end();
  }
}
