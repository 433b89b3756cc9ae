package org.placewright.planning.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Machine;

/** For each site, the two cheapest hops to other sites. */
final class NearestSites {
  /** Beyond this, comparing all pairs is slow, and sites lie so close that it adds little. */
  private static final int MOST_SITES = 2000;

  private final double[] cheapest;
  private final double[] second;

  private NearestSites(int sites, double seconds) {
    cheapest = new double[sites];
    second = new double[sites];
    Arrays.fill(cheapest, seconds);
    Arrays.fill(second, seconds);
  }

  /** Every hop at the same cost. */
  static NearestSites uniform(int sites, double seconds) {
    return new NearestSites(sites, seconds);
  }

  static boolean canCompare(Board board, Machine machine) {
    int sites = board.placements().size();
    return sites >= 3 && sites <= MOST_SITES && machine.head().spindles() > 1;
  }

  /** A hop costs its least time, less the difference between the two sites' levels. */
  static NearestSites compare(Board board, Machine machine, LeastTimes times, double[] level) {
    List<Placement> sites = board.placements();
    int[] order =
        IntStream.range(0, sites.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sites.get(i).position().y()))
            .mapToInt(Integer::intValue)
            .toArray();
    Point[] at = sites.stream().map(Placement::position).toArray(Point[]::new);
    Point[] gaps = times.spindleGaps().toArray(Point[]::new);
    double headDepth = Arrays.stream(gaps).mapToDouble(Point::y).max().orElse(0);
    DoubleBinaryOperator move = times.relativeTo(machine.table().body());
    double index = times.index();
    NearestSites nearest = new NearestSites(at.length, Double.POSITIVE_INFINITY);
    // Neighbours in y come first, so that most later pairs are ruled out by y alone.
    for (int apart = 1; apart < at.length; apart++) {
      for (int rank = 0; rank + apart < at.length; rank++) {
        int i = order[rank];
        int j = order[rank + apart];
        double climb = Math.abs(level[i] - level[j]);
        double useful = Math.max(nearest.second[i], nearest.second[j]) + climb;
        double dy = at[j].y() - at[i].y();
        if (index < useful && move.applyAsDouble(0, Math.max(0, dy - headDepth)) < useful) {
          double hop = Math.max(index, leastMove(move, gaps, at[j].x() - at[i].x(), dy));
          nearest.offer(i, hop - climb);
          nearest.offer(j, hop - climb);
        }
      }
    }
    return nearest;
  }

  double cheapest(int site) {
    return cheapest[site];
  }

  double second(int site) {
    return second[site];
  }

  private static double leastMove(DoubleBinaryOperator move, Point[] gaps, double dx, double dy) {
    double least = Double.POSITIVE_INFINITY;
    for (Point gap : gaps) {
      least = Math.min(least, move.applyAsDouble(dx - gap.x(), dy - gap.y()));
    }
    return least;
  }

  private void offer(int site, double seconds) {
    second[site] = Math.min(second[site], Math.max(cheapest[site], seconds));
    cheapest[site] = Math.min(cheapest[site], seconds);
  }
}
