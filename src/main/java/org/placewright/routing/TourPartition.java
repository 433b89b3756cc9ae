package org.placewright.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Iterated tour partitioning: cuts a closed tour into segments that one load serves.
 *
 * <p>A segment's cost is the indirect cost of the edge into it, by way of the depots, plus the
 * direct costs inside it, or the depots' repositioning time if that is longer.
 */
public final class TourPartition {
  private static final long MOST_ARCS = 100_000_000;

  /**
   * Where a tour is cut.
   *
   * @param starts the first position of each segment, rising; the last segment wraps around
   * @param upperBound the mean cost of the evenly cut tours, which the theorems bound {@code cost}
   *     by
   */
  public record Cuts(List<Integer> starts, double cost, double upperBound) {

    /** The segments of this tour. */
    public <T> List<List<T>> of(List<T> tour) {
      return segments(tour, starts);
    }
  }

  private final double[][] costs;
  private final int size;
  private final int capacity;

  /**
   * Tabulates the segments.
   *
   * @param segmentsFrom for a position, the costs of the segments of 1, 2, ... stops that begin
   *     there: as many as one load can serve, and at least one
   */
  public TourPartition(int size, IntFunction<double[]> segmentsFrom) {
    this.size = size;
    costs = IntStream.range(0, size).mapToObj(segmentsFrom).toArray(double[][]::new);
    capacity = Math.min(size, Arrays.stream(costs).mapToInt(row -> row.length).max().orElse(0));
  }

  /** The pieces of a closed tour that begin at these rising positions. */
  public static <T> List<List<T>> segments(List<T> tour, List<Integer> starts) {
    List<List<T>> segments = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int end = i + 1 < starts.size() ? starts.get(i + 1) : starts.get(0) + tour.size();
      segments.add(
          IntStream.range(starts.get(i), end).mapToObj(at -> tour.get(at % tour.size())).toList());
    }
    return segments;
  }

  /** Every load is as large as it can be; the best of the q offsets. */
  public Cuts fullLoad() {
    return best(offsetsOf(capacity), meanCost(capacity));
  }

  /**
   * Loads of any size; the best shortest path in the q auxiliary networks. Where loads run to
   * hundreds of stops, only some networks are searched; the even cuts then uphold the bound.
   */
  public Cuts partialLoad() {
    int load = Indices.sorted(Math.max(1, capacity), less -> meanCost(less + 1))[0] + 1;
    long networks = Math.min(capacity, 1 + MOST_ARCS / (1 + (long) size * capacity));
    Stream<int[]> paths =
        IntStream.range(0, (int) networks)
            .mapToObj(i -> shortestPath((int) ((long) i * capacity / networks)));
    return best(Stream.concat(paths, offsetsOf(load)), meanCost(load));
  }

  private Cuts best(Stream<int[]> candidates, double upperBound) {
    int[] best = candidates.min(Comparator.comparingDouble(this::cost)).orElse(new int[0]);
    List<Integer> starts = Arrays.stream(best).map(at -> at % size).sorted().boxed().toList();
    return new Cuts(starts, cost(best), upperBound);
  }

  private double meanCost(int load) {
    return offsetsOf(load).mapToDouble(this::cost).average().orElse(0);
  }

  private Stream<int[]> offsetsOf(int load) {
    return IntStream.range(0, load).mapToObj(offset -> evenCuts(offset, load));
  }

  private int[] evenCuts(int offset, int load) {
    return IntStream.iterate(
            offset, at -> at < offset + size, at -> at + Math.min(load, costs[at % size].length))
        .toArray();
  }

  /** The network has no cycle, so one pass along the tour settles every node. */
  private int[] shortestPath(int offset) {
    double[] toEnd = new double[size + 1];
    int[] load = new int[size];
    for (int at = size - 1; at >= 0; at--) {
      double[] segments = costs[(offset + at) % size];
      toEnd[at] = Double.POSITIVE_INFINITY;
      for (int stops = Math.min(segments.length, size - at); stops > 0; stops--) {
        if (segments[stops - 1] + toEnd[at + stops] < toEnd[at]) {
          toEnd[at] = segments[stops - 1] + toEnd[at + stops];
          load[at] = stops;
        }
      }
    }
    return IntStream.iterate(offset, at -> at < offset + size, at -> at + load[at - offset])
        .toArray();
  }

  private double cost(int[] starts) {
    double sum = 0;
    for (int i = 0; i < starts.length; i++) {
      int end = i + 1 < starts.length ? starts[i + 1] : starts[0] + size;
      sum += costs[starts[i] % size][end - starts[i] - 1];
    }
    return sum;
  }
}
