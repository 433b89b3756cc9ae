package org.placewright.planning;

import java.util.List;
import java.util.Locale;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/** Plans generated boards for one and for ten seconds, or for the seconds given. */
public final class SearchBenchmark {
  private static final int[] PARTS = {100, 1000};

  private SearchBenchmark() {}

  public static void main(String[] arguments) {
    List<String> limits = arguments.length == 0 ? List.of("1", "10") : List.of(arguments);
    System.out.println("machine      parts  limit s  cycle s  saving %  gap %");
    for (RandomJobs.Kind kind : RandomJobs.Kind.values()) {
      for (int parts : PARTS) {
        RandomJobs.Job job = RandomJobs.plain(1, kind, parts);
        for (String limit : limits) {
          PlanResult result =
              Planner.plan(
                  job.board(),
                  job.machine(),
                  PlanOptions.search(Budget.ofSeconds(Double.parseDouble(limit)), 1));
          System.out.printf(
              Locale.ROOT,
              "%-11s %6d %8s %8.2f %9.1f %6.1f%n",
              job.machine().name(),
              parts,
              limit,
              result.plan().cycleTime(),
              100 * result.saving(),
              100 * result.gap());
        }
      }
    }
  }
}
