package org.placewright.bridge.teach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Point;
import org.placewright.support.BadInputException;

/** The points of a board by which it can be aligned: its fiducials, and the centre of any part. */
public final class Landmarks {
  private Landmarks() {}

  /** By reference, in the board's coordinates. */
  public static Map<String, Point> of(Board board) {
    Map<String, Point> points = new LinkedHashMap<>();
    board.fiducials().forEach(mark -> points.putIfAbsent(mark.ref(), mark.position()));
    board.placements().forEach(part -> points.putIfAbsent(part.ref(), part.position()));
    board.removals().forEach(part -> points.putIfAbsent(part.ref(), part.position()));
    return points;
  }

  public static Point find(Board board, String ref) {
    Point point = of(board).get(ref);
    if (point == null) {
      throw new BadInputException(
          "The board has no fiducial or part "
              + ref
              + ". Good marks are "
              + String.join(", ", suggest(board))
              + ".");
    }
    return point;
  }

  /** Up to three that lie far apart: fiducials where there are two or more. */
  public static List<String> suggest(Board board) {
    Map<String, Point> points = of(board);
    Set<String> fiducials =
        board.fiducials().stream().map(Fiducial::ref).collect(Collectors.toSet());
    if (fiducials.size() >= 2) {
      points.keySet().retainAll(fiducials);
    }
    List<String> refs = new ArrayList<>();
    List<Point> chosen = new ArrayList<>();
    while (refs.size() < 3 && !points.isEmpty()) {
      Map.Entry<String, Point> next =
          Collections.max(
              points.entrySet(),
              Comparator.comparingDouble(entry -> remoteness(entry.getValue(), chosen)));
      refs.add(next.getKey());
      chosen.add(next.getValue());
      points.remove(next.getKey());
    }
    return refs;
  }

  /** The first choice is the lower left corner. */
  private static double remoteness(Point point, List<Point> chosen) {
    return chosen.stream().mapToDouble(point::distanceTo).min().orElse(-point.x() - point.y());
  }
}
