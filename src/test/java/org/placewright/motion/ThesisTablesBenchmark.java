package org.placewright.motion;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.placewright.machine.Metric;

/** Reruns Tables 6.2 to 6.5 of the thesis: how far GREEDY is above the optimum, in percent. */
public final class ThesisTablesBenchmark {
  private static final double[] SPEED_RATIOS = {0.25, 0.5, 1, 2, 4};
  private static final int INSTANCES = 10;

  private ThesisTablesBenchmark() {}

  public static void main(String[] arguments) {
    table("6.2", Metric.TCHEBYCHEV, 1);
    table("6.3", Metric.TCHEBYCHEV, 4);
    table("6.4", Metric.MANHATTAN, 1);
    table("6.5", Metric.MANHATTAN, 4);
  }

  private static void table(String name, Metric metric, int capacity) {
    print(
        "%nTable %s: %s, head of %d; columns are rack speed / arm speed%n", name, metric, capacity);
    print("parts types");
    Arrays.stream(SPEED_RATIOS).forEach(ratio -> print("%8.2f", ratio));
    for (int types : new int[] {10, 20}) {
      for (int parts : new int[] {40, 80, 160}) {
        print("%n%5d %5d", parts, types);
        for (double ratio : SPEED_RATIOS) {
          Random random = new Random(1000L * parts + types);
          double sum = 0;
          for (int i = 0; i < INSTANCES; i++) {
            sum += ThesisJobs.random(random, metric, parts, types, ratio, capacity).greedyExcess();
          }
          print("%8.3f", sum / INSTANCES);
        }
      }
    }
    print("%n");
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
