package org.placewright.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.placewright.machine.Machine;
import org.placewright.motion.lp.Glop;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/** Times the scheduler and the validator on generated boards of growing size. */
public final class MotionBenchmark {
  private MotionBenchmark() {}

  public static void main(String[] arguments) {
    print("loading GLOP: %.0f ms", millis(() -> Glop.load().orElseThrow()));
    print("machine      parts  greedy ms  check ms   LP ms  saved %%  fallback ms  over LP %%");
    for (RandomJobs.Kind kind : List.of(RandomJobs.Kind.MAGAZINE, RandomJobs.Kind.SEQUENTIAL)) {
      for (int parts : new int[] {100, 1000, 10_000}) {
        measure(RandomJobs.plain(1, kind, parts), parts <= 1000);
      }
    }
    Plan plan = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 500).plan(1);
    MachineState home = MachineState.atHome(plan.machine(), plan.setup());
    List<Action> actions = plan.sequence().actions();
    double[] times = new double[300];
    Arrays.setAll(times, i -> millis(() -> Scheduler.resume(plan, home, actions)));
    Arrays.sort(times);
    print("resuming 500 parts, median: %.2f ms", times[times.length / 2]);
  }

  private static void measure(RandomJobs.Job job, boolean withFallback) {
    Machine machine = job.machine();
    Sequence sequence = job.sequence(1);
    Plan greedy = job.plan(1);
    List<Stop> stops = Scheduler.stops(machine, job.board(), sequence);
    double[] cycle = {Double.NaN, Double.NaN};
    MotionOptimiser whole = MotionOptimiser.with(Glop.load().orElseThrow(), stops);
    double wholeMillis = millis(() -> cycle[0] = cycleTime(whole, machine, stops));
    double fallbackMillis =
        withFallback
            ? millis(
                () -> cycle[1] = cycleTime(MotionOptimiser.withoutNativeCode(), machine, stops))
            : Double.NaN;
    print(
        "%-11s %6d %10.0f %9.0f %7.0f %8.2f %12.0f %10.2f",
        machine.name(),
        job.board().placements().size(),
        millis(() -> Scheduler.greedy(machine, job.board(), sequence)),
        millis(() -> PlanValidator.check(greedy)),
        wholeMillis,
        100 * (1 - cycle[0] / greedy.cycleTime()),
        fallbackMillis,
        100 * (cycle[1] / cycle[0] - 1));
  }

  private static double cycleTime(MotionOptimiser optimiser, Machine machine, List<Stop> stops) {
    return optimiser.optimise(machine, stops, Budget.ofSeconds(0), note -> {}).cycleTime();
  }

  private static double millis(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e6;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
