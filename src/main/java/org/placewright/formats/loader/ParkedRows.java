package org.placewright.formats.loader;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.placewright.board.Point;

/**
 * Finds the items that a designer has parked beside the board, when its outline is not known. It
 * errs toward keeping a row: a lone part at the far end of a board must not be lost.
 */
final class ParkedRows {
  private static final int FEWEST_ROWS = 4;
  private static final int ROWS_FOR_A_SHAPE = 10;
  private static final double GAP_ACROSS_ORIGIN = 40;
  private static final double GAP_ELSEWHERE = 150;

  private ParkedRows() {}

  static Predicate<Point> among(List<Point> points) {
    if (points.size() < FEWEST_ROWS) {
      return point -> false;
    }
    double[] xs = points.stream().mapToDouble(Point::x).sorted().toArray();
    double[] ys = points.stream().mapToDouble(Point::y).sorted().toArray();
    double right = upperEdge(xs);
    double left = -upperEdge(negated(xs));
    double high = upperEdge(ys);
    double low = -upperEdge(negated(ys));
    // Tools drop a new footprint at 0, 0, which is often the corner of the drawing sheet.
    boolean originIsFar =
        points.size() >= ROWS_FOR_A_SHAPE && isFarFromZero(xs) && isFarFromZero(ys);
    return point ->
        point.x() < left
            || point.x() > right
            || point.y() < low
            || point.y() > high
            || (originIsFar && point.distanceTo(Point.ZERO) == 0);
  }

  private static boolean isFarFromZero(double[] values) {
    return Arrays.stream(values).allMatch(v -> v == 0 || Math.abs(v) > GAP_ACROSS_ORIGIN / 2)
        && values[0] * values[values.length - 1] >= 0
        && values[values.length / 2] != 0;
  }

  /** Walks up from the middle of the rows, and stops at a gap too wide to be on the board. */
  private static double upperEdge(double[] sorted) {
    int strays = Math.max(1, sorted.length / 10);
    for (int i = sorted.length - strays; i < sorted.length; i++) {
      double gap = sorted[i] - sorted[i - 1];
      double span = sorted[i - 1] - sorted[strays];
      // The origin is at a corner or outside the board, unless rows lie on both sides of it.
      boolean acrossOrigin = sorted[i] > 0 && sorted[i - 1] < GAP_ACROSS_ORIGIN / 4;
      boolean bodyOnOneSide = sorted[strays] + sorted[i - 1] < -span / 2;
      if ((acrossOrigin && bodyOnOneSide && sorted[i] >= GAP_ACROSS_ORIGIN && gap > span / 4)
          || (sorted.length >= ROWS_FOR_A_SHAPE && gap > Math.max(GAP_ELSEWHERE, 3 * span))) {
        return sorted[i - 1];
      }
    }
    return sorted[sorted.length - 1];
  }

  private static double[] negated(double[] sorted) {
    return Arrays.stream(sorted).map(value -> -value).sorted().toArray();
  }
}
