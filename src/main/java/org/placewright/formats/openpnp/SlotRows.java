package org.placewright.formats.openpnp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.support.Decimals;

/** Gathers pick points into banks, which are evenly spaced rows along x. */
final class SlotRows {
  /** A point further than this from its even place starts another bank, so no pick is shifted. */
  private static final double TOLERANCE = 0.05;

  private static final int LONGEST = 500;

  private SlotRows() {}

  /** Cuts the items, in their order, into even rows of those that may follow one another. */
  static <T> List<List<T>> split(List<T> items, Function<T, Point> at, BiPredicate<T, T> follows) {
    List<List<T>> rows = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= items.size(); end++) {
      if (end == items.size()
          || end - first == LONGEST
          || !follows.test(items.get(end - 1), items.get(end))
          || !isEven(items.subList(first, end + 1).stream().map(at).toList())) {
        rows.add(items.subList(first, end));
        first = end;
      }
    }
    return rows;
  }

  static Bank bank(String name, List<Point> row, double slotWidth, double advanceTime) {
    Point first = row.get(0).rounded();
    return new Bank(name, first, pitch(row), row.size(), slotWidth, advanceTime, Body.FIXED);
  }

  private static double pitch(List<Point> row) {
    int gaps = row.size() - 1;
    return gaps == 0 ? 0 : Decimals.round((row.get(gaps).x() - row.get(0).x()) / gaps, 3);
  }

  private static boolean isEven(List<Point> row) {
    double pitch = pitch(row);
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i).distanceTo(row.get(0).plus(new Point(i * pitch, 0))) > TOLERANCE) {
        return false;
      }
    }
    return pitch != 0;
  }
}
