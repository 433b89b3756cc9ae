package org.placewright.routing.minmax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.routing.Indices;

/**
 * Cuts a convex region into convex pieces with one depot each, by recursive ham-sandwich cuts and
 * an exact division for three. The largest piece has at most 3/2 of the area of the smallest; the
 * areas are equal when the number of depots is a power of two, or three times one.
 */
public final class ConvexPartition {
  private static final int HALVINGS = 50;
  private static final int HEADINGS = 360;

  private final List<Spot> depots;
  private final Polygon[] pieces;

  private ConvexPartition(List<Spot> depots) {
    this.depots = depots;
    pieces = new Polygon[depots.size()];
  }

  /** The piece of each depot. The depots are distinct and inside the region. */
  public static List<Polygon> pieces(Polygon region, List<Spot> depots) {
    ConvexPartition partition = new ConvexPartition(depots);
    partition.divide(region, IntStream.range(0, depots.size()).boxed().toList());
    return List.of(partition.pieces);
  }

  /** The customers of each depot, when the rectangle around them all is divided. */
  public static List<List<Integer>> shares(List<Spot> customers, List<Spot> depots) {
    Polygon region = Polygon.around(Stream.concat(customers.stream(), depots.stream()).toList());
    List<Polygon> pieces = pieces(region, spread(depots, region));
    int[] owner =
        customers.stream()
            .mapToInt(spot -> Indices.sorted(pieces.size(), p -> -pieces.get(p).depthOf(spot))[0])
            .toArray();
    return LoadBalancing.shares(owner, depots.size());
  }

  /**
   * Sets vehicles that share a depot on a small circle round it, so that each faces its own way.
   */
  static List<Spot> spread(List<Spot> depots, Polygon region) {
    double radius = Math.sqrt(region.area()) / 1000;
    List<Spot> spread = new ArrayList<>();
    for (Spot depot : depots) {
      int sharing = Collections.frequency(depots, depot);
      int turn = Collections.frequency(depots.subList(0, spread.size()), depot);
      Spot out = Spot.heading(2 * Math.PI * turn / sharing);
      spread.add(
          sharing == 1
              ? depot
              : new Spot(depot.x() + radius * out.x(), depot.y() + radius * out.y()));
    }
    return spread;
  }

  private void divide(Polygon region, List<Integer> inside) {
    if (inside.size() == 1) {
      pieces[inside.get(0)] = region;
    } else if (inside.size() == 3) {
      divideInThree(region, inside);
    } else {
      // Half a turn swaps the two sides, so somewhere on the way they are equal.
      DoubleUnaryOperator surplus =
          heading -> region.upTo(heading, median(inside, heading)).area() - region.area() / 2;
      double heading =
          surplus.applyAsDouble(0) <= 0 ? root(surplus, 0, Math.PI) : root(surplus, Math.PI, 0);
      cut(region, inside, heading, median(inside, heading), inside.size() / 2);
    }
  }

  private void cut(Polygon region, List<Integer> inside, double heading, double level, int count) {
    List<Integer> rising = along(inside, heading);
    divide(region.upTo(heading, level), rising.subList(0, count));
    divide(region.beyond(heading, level), rising.subList(count, rising.size()));
  }

  /** Cuts off a third with one depot if a line can; otherwise three rays must do. */
  private void divideInThree(Polygon region, List<Integer> inside) {
    double third = region.area() / 3;
    // Positive when the third that lies back along this heading holds the first depot.
    DoubleUnaryOperator holdsFirst = h -> third - region.upTo(h, level(inside, h, 0)).area();
    DoubleUnaryOperator holdsSecond = h -> third - region.upTo(h, level(inside, h, 1)).area();
    OptionalDouble holding =
        IntStream.range(0, HEADINGS)
            .mapToDouble(step -> 2 * Math.PI * step / HEADINGS)
            .filter(heading -> holdsFirst.applyAsDouble(heading) >= 0)
            .findFirst();
    if (holding.isEmpty()) {
      fan(region, inside);
      return;
    }
    // The opposite third cannot hold two depots if this one does.
    double found = holding.getAsDouble();
    double heading =
        holdsSecond.applyAsDouble(found) <= 0 ? found : root(holdsSecond, found + Math.PI, found);
    double level =
        root(
            at -> region.upTo(heading, at).area() - third,
            level(inside, heading, 0),
            level(inside, heading, 1));
    cut(region, inside, heading, level, 1);
  }

  /**
   * Three rays from midway between two depots. Every half-plane with a depot holds over a third, so
   * each wedge is convex, and some first ray leaves one depot in each.
   */
  private void fan(Polygon region, List<Integer> inside) {
    Spot apex = depots.get(inside.get(0)).toward(depots.get(inside.get(1)), 0.5);
    double toMiddle = apex.bearingTo(depots.get(inside.get(2)));
    int first = turn(apex.bearingTo(depots.get(inside.get(0))), toMiddle) <= Math.PI ? 0 : 1;
    double zero = apex.bearingTo(depots.get(inside.get(first)));
    double half = region.wedge(apex, zero, zero + Math.PI).area();
    DoubleUnaryOperator swept =
        angle ->
            angle <= Math.PI
                ? region.wedge(apex, zero, zero + angle).area()
                : half + region.wedge(apex, zero + Math.PI, zero + angle).area();
    double third = region.area() / 3;
    double middle = swept.applyAsDouble(turn(zero, toMiddle));
    double start = (Math.max(0, middle - third) + Math.min(middle, half - third)) / 2;
    double[] rays = new double[3];
    Arrays.setAll(
        rays,
        ray -> zero + root(a -> swept.applyAsDouble(a) - start - ray * third, 0, 2 * Math.PI));
    pieces[inside.get(2)] = region.wedge(apex, rays[0], rays[1]);
    pieces[inside.get(1 - first)] = region.wedge(apex, rays[1], rays[2]);
    pieces[inside.get(first)] = region.wedge(apex, rays[2], rays[0]);
  }

  private static double turn(double from, double to) {
    return (to - from + 2 * Math.PI) % (2 * Math.PI);
  }

  private double median(List<Integer> inside, double heading) {
    int count = inside.size();
    return (level(inside, heading, (count - 1) / 2) + level(inside, heading, count / 2)) / 2;
  }

  private double level(List<Integer> inside, double heading, int rank) {
    return depots.get(along(inside, heading).get(rank)).dot(Spot.heading(heading));
  }

  private List<Integer> along(List<Integer> inside, double heading) {
    Spot normal = Spot.heading(heading);
    return inside.stream()
        .sorted(Comparator.comparingDouble(depot -> depots.get(depot).dot(normal)))
        .toList();
  }

  /** Bisects between a place where the function is at most zero and one where it is at least. */
  private static double root(DoubleUnaryOperator function, double below, double above) {
    double low = below;
    double high = above;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (function.applyAsDouble(middle) <= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
