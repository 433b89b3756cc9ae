package org.placewright.planning.bound;

import java.util.Locale;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/** Times the lower bound on generated boards, and compares it with a search of one second. */
public final class BoundBenchmark {
  private static final int MOST_SEARCHED = 1000;

  private BoundBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println("machine      parts   bound s      ms   gap %");
    for (RandomJobs.Kind kind : RandomJobs.Kind.values()) {
      for (int parts : new int[] {100, 1000, 10_000}) {
        RandomJobs.Job job = RandomJobs.plain(1, kind, parts);
        long began = System.nanoTime();
        double bound = LowerBound.of(job.board(), job.machine(), Budget.ofSeconds(1));
        double millis = (System.nanoTime() - began) / 1e6;
        System.out.printf(
            Locale.ROOT, "%-11s %6d %9.1f %7.0f", job.machine().name(), parts, bound, millis);
        if (parts <= MOST_SEARCHED) {
          PlanOptions options = PlanOptions.search(Budget.ofSeconds(1), 1);
          double cycle = Planner.plan(job.board(), job.machine(), options).plan().cycleTime();
          System.out.printf(Locale.ROOT, " %7.1f", 100 * (1 - bound / cycle));
        }
        System.out.println();
      }
    }
  }
}
