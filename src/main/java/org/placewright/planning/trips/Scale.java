package org.placewright.planning.trips;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;

/**
 * The whole-number units of the search. Whole numbers add up without drift and index tables; the
 * units follow the machine's size and speed so that nothing overflows.
 *
 * @param millimetres the length of one step
 * @param seconds the length of one tick
 */
public record Scale(double millimetres, double seconds) {
  /** No two gantry positions lie more steps apart. */
  static final int MOST_STEPS = 1 << 14;

  /** No single move, dwell or wait lasts more ticks. */
  public static final int MOST_TICKS = 1 << 18;

  static Scale of(Task task, List<Point> visited) {
    Machine machine = task.machine();
    Head head = machine.head();
    double span =
        1
            + extent(visited)
            + 2 * extent(Stream.concat(head.offsets().stream(), Stream.of(Point.ZERO)).toList());
    double slowest =
        task.placements().stream().mapToDouble(each -> each.part().speed()).min().orElse(1);
    double longest =
        machine.gantryTime(span, span, slowest)
            + head.pickTime()
            + head.placeTime()
            + head.spindles() * head.indexTime()
            + head.turnTime(-179, 180)
            + machine.camera().map(Station::time).orElse(0.0)
            + machine.changer().map(Station::time).orElse(0.0)
            + machine.banks().stream().mapToDouble(Bank::advanceTime).max().orElse(0);
    return new Scale(span / (MOST_STEPS - 4), longest / MOST_TICKS);
  }

  public int steps(double length) {
    return (int) Math.round(length / millimetres);
  }

  public int ticks(double time) {
    return (int) Math.min(MOST_TICKS, Math.round(time / seconds));
  }

  /** Ticks by distance in steps. */
  int[] table(DoubleUnaryOperator secondsByDistance) {
    int[] table = new int[MOST_STEPS];
    for (int steps = 1; steps < table.length; steps++) {
      table[steps] = ticks(secondsByDistance.applyAsDouble(steps * millimetres));
    }
    return table;
  }

  private static double extent(List<Point> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }
}
