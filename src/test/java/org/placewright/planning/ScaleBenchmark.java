package org.placewright.planning;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Locale;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/**
 * Times the first valid plan of ever larger boards, and weighs what it holds. Run it with
 * JAVA_OPTS=-Xmx512m.
 */
public final class ScaleBenchmark {
  private ScaleBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println("machine      parts  seconds  allocated MB  plan MB");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (RandomJobs.Kind kind : RandomJobs.Kind.values()) {
      // The largest comes first, so that the very first row is a cold start.
      for (int parts : new int[] {10_000, 3000, 1000}) {
        RandomJobs.Job job = RandomJobs.plain(1, kind, parts);
        long live = liveBytes();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        long began = System.nanoTime();
        PlanResult result =
            Planner.plan(job.board(), job.machine(), PlanOptions.search(Budget.ofIterations(1), 1));
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.printf(
            Locale.ROOT,
            "%-11s %6d %8.2f %13.0f %8.1f%n",
            job.machine().name(),
            parts,
            seconds,
            (threads.getCurrentThreadAllocatedBytes() - allocated) / 1e6,
            (liveBytes() - live) / 1e6);
        Reference.reachabilityFence(result);
      }
    }
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
