package org.placewright.formats.centroid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.placewright.board.Point;
import org.placewright.formats.library.PackageLibrary;
import org.placewright.support.BadInputException;

/** Finds the unit of a file that states none, by asking which gives a board that could exist. */
final class UnitGuess {
  private static final List<Unit> CANDIDATES = List.of(Unit.MM, Unit.MIL, Unit.INCH);
  private static final double LONGEST_BOARD = 800;

  /** LED strips are this long. Allowed in mm only, or every small board would be ambiguous. */
  private static final double LONGEST_STRIP = 1500;

  private static final double WIDEST_BOARD = 610;
  private static final double FARTHEST_CORNER = 2000;
  private static final double NARROWEST_UNKNOWN_BODY = 0.4;
  private static final int SAMPLE = 48;

  private UnitGuess() {}

  /**
   * The usual unit if it is possible, else the only possible one.
   *
   * @param reading the positions in millimetres if the file were in a unit
   */
  static Unit choose(
      String file,
      Function<Unit, List<Point>> reading,
      List<String> packages,
      Optional<Unit> usual,
      List<String> notes) {
    if (usual.isPresent() && isPossible(usual.get(), reading.apply(usual.get()), packages)) {
      return usual.get();
    }
    List<Unit> possible =
        CANDIDATES.stream().filter(u -> isPossible(u, reading.apply(u), packages)).toList();
    if (possible.size() == 1) {
      Unit unit = possible.get(0);
      notes.add(
          "The file states no unit. Read as "
              + describe(unit, reading.apply(unit))
              + ", the only one that gives a possible board; --unit overrides this.");
      return unit;
    }
    List<String> readings = new ArrayList<>();
    for (Unit unit : possible.isEmpty() ? CANDIDATES : possible) {
      readings.add("--unit " + describe(unit, reading.apply(unit)));
    }
    throw new BadInputException(
        file
            + ": the file states no unit, and "
            + (possible.isEmpty() ? "none gives a likely" : "more than one gives a possible")
            + " board; add "
            + String.join(" or ", readings));
  }

  private static String describe(Unit unit, List<Point> points) {
    return String.format(
        Locale.ROOT,
        "%s (parts span %.1f x %.1f mm)",
        unit,
        span(sorted(points, Point::x), 0),
        span(sorted(points, Point::y), 0));
  }

  static boolean isPossible(Unit unit, List<Point> points, List<String> packages) {
    double[] xs = sorted(points, Point::x);
    double[] ys = sorted(points, Point::y);
    int strays = (points.size() + 16) / 20;
    double width = span(xs, strays);
    double height = span(ys, strays);
    return Math.max(width, height) <= (unit == Unit.MM ? LONGEST_STRIP : LONGEST_BOARD)
        && Math.min(width, height) <= WIDEST_BOARD
        && Math.max(Math.abs(xs[xs.length / 2]), Math.abs(ys[ys.length / 2])) <= FARTHEST_CORNER
        && !mostlyOverlap(points, packages);
  }

  /** Whether most of a sample of the parts have a neighbour's centre well inside their own body. */
  private static boolean mostlyOverlap(List<Point> points, List<String> packages) {
    int step = Math.max(1, points.size() / SAMPLE);
    int sampled = 0;
    int crowded = 0;
    for (int i = 0; i < points.size(); i += step) {
      Double body = PackageLibrary.bundled().lookUp(packages.get(i)).width();
      double room = body == null ? NARROWEST_UNKNOWN_BODY : 0.9 * body;
      sampled++;
      crowded += hasNeighbourWithin(points, points.get(i), room) ? 1 : 0;
    }
    return crowded * 4 > sampled * 3;
  }

  private static boolean hasNeighbourWithin(List<Point> points, Point centre, double distance) {
    for (Point other : points) {
      double dx = other.x() - centre.x();
      double dy = other.y() - centre.y();
      double squared = dx * dx + dy * dy;
      if (squared > 0 && squared < distance * distance) {
        return true;
      }
    }
    return false;
  }

  private static double[] sorted(List<Point> points, ToDoubleFunction<Point> axis) {
    double[] values = points.stream().mapToDouble(axis).toArray();
    Arrays.sort(values);
    return values;
  }

  private static double span(double[] sorted, int strays) {
    return sorted[sorted.length - 1 - strays] - sorted[strays];
  }
}
