package org.placewright.planning.start;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.Strategy;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/** Times the constructed plans: the first run of each in this JVM, and the best of three more. */
public final class ConstructionBenchmark {
  private ConstructionBenchmark() {}

  public static void main(String[] args) {
    System.out.println("parts spindles strategy       first s   warm s   cycle s   lower   upper");
    for (int[] size : new int[][] {{461, 12}, {202, 24}, {1000, 12}, {10_000, 12}}) {
      Board board = RandomJobs.board(1, size[0], 50);
      Machine machine = magazine(size[1]);
      for (Strategy form :
          List.of(Strategy.WAITING_COST, Strategy.PARTIAL_LOAD, Strategy.FULL_LOAD)) {
        Supplier<Partitioning.Result> build =
            () -> Partitioning.sequence(board, machine, form, Budget.ofSeconds(60), 1);
        report(board, machine, form, () -> build.get().sequence());
        PartitionBounds bounds = build.get().bounds();
        System.out.printf(Locale.ROOT, "%8.1f%8.1f%n", bounds.lower(), bounds.upper());
      }
      report(board, machine, Strategy.OPENPNP, () -> Baseline.sequence(board, machine));
      System.out.println();
    }
  }

  private static void report(
      Board board, Machine machine, Strategy form, Supplier<Sequence> build) {
    double first = seconds(build);
    System.out.printf(
        Locale.ROOT,
        "%5d %8d %-13s %8.3f %8.3f %9.1f",
        board.placements().size(),
        machine.head().spindles(),
        form.name().toLowerCase(Locale.ROOT).replace('_', '-'),
        first,
        Math.min(seconds(build), Math.min(seconds(build), seconds(build))),
        Scheduler.greedy(machine, board, build.get()).cycleTime());
  }

  private static double seconds(Supplier<Sequence> build) {
    long began = System.nanoTime();
    Objects.requireNonNull(build.get());
    return (System.nanoTime() - began) / 1e9;
  }

  private static Machine magazine(int spindles) {
    Machine typical = RandomJobs.machine(RandomJobs.Kind.MAGAZINE);
    Head head = typical.head();
    return typical.toBuilder()
        .head(
            new Head(
                head.kind(),
                Collections.nCopies(spindles, Point.ZERO),
                head.indexTime(),
                false,
                head.pickTime(),
                head.placeTime(),
                head.rotation(),
                0))
        .build();
  }
}
