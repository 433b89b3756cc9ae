package org.placewright.simulation;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.ThreadMXBean;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.placewright.formats.scenario.ScenarioFile;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.SpareFeeders;

/** The simulator's speed on one core, its memory over a long batch, and the time for a quote. */
public final class SimulationBenchmark {
  private static final int PARTS = 300;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private SimulationBenchmark() {}

  public static void main(String[] args) {
    Map<RandomJobs.Kind, Plan> plans = new EnumMap<>(RandomJobs.Kind.class);
    for (RandomJobs.Kind kind : RandomJobs.Kind.values()) {
      RandomJobs.Job job = RandomJobs.plain(1, kind, PARTS);
      plans.put(
          kind,
          Planner.plan(
                  job.board(),
                  job.machine(),
                  PlanOptions.search(Budget.ofIterations(100_000), 1).withThreads(1))
              .plan());
    }
    plans.values().forEach(plan -> placementsPerSecond(plan, 2000));
    plans.forEach(
        (kind, plan) ->
            print(
                "%-10s no faults, one core: %.2f million placements a second",
                kind, placementsPerSecond(plan, 5000) / 1e6));
    memory(Objects.requireNonNull(plans.get(RandomJobs.Kind.INLINE)));

    quote("inline", Objects.requireNonNull(plans.get(RandomJobs.Kind.INLINE)));
    quote(
        "revolver with 6 spare feeders",
        SpareFeeders.add(Objects.requireNonNull(plans.get(RandomJobs.Kind.REVOLVER)), 6));
  }

  /** By the processor time of the one thread that simulates. */
  private static double placementsPerSecond(Plan plan, int boards) {
    AtomicLong nanos = new AtomicLong();
    BatchOptions options =
        BatchOptions.of(boards, 1, 1)
            .withProgress(() -> nanos.set(THREADS.getCurrentThreadCpuTime()));
    return Simulator.run(plan, Scenario.FAULTLESS, options).placed() / (nanos.get() / 1e9);
  }

  private static void memory(Plan plan) {
    Set<Integer> marks = Set.of(100, 1000, 10_000, 20_000);
    AtomicInteger done = new AtomicInteger();
    Runnable measure =
        () -> {
          if (marks.contains(done.incrementAndGet())) {
            print("live heap after %,d boards with faults: %.2f MB", done.get(), liveBytes() / 1e6);
          }
        };
    Simulator.run(
        plan, ScenarioFile.load("typical"), BatchOptions.of(20_000, 1, 1).withProgress(measure));
  }

  private static long liveBytes() {
    // The serial collector leaves some dead objects in place, except every fourth time.
    IntStream.range(0, 4).forEach(time -> ManagementFactory.getMemoryMXBean().gc());
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static void quote(String label, Plan plan) {
    BatchOptions options = BatchOptions.of(500, 200, 1);
    long began = System.nanoTime();
    Simulator.run(plan, ScenarioFile.load("typical"), options);
    print(
        "500 boards of %d parts, 200 runs, typical, %s, %d threads: %.1f s",
        PARTS, label, options.threads(), (System.nanoTime() - began) / 1e9);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
