package org.placewright.routing.pickup;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.placewright.routing.Indices;
import org.placewright.routing.Sites;
import org.placewright.support.Budget;

/**
 * Anneals a tour of pickups and deliveries by reversals and block moves that keep its load legal.
 */
final class LoadedTourSearch {
  private static final int NEAR = 12;
  private static final int BATCH = 256;
  private static final int LONGEST_BLOCK = 4;
  private static final double HOT = 0.3;
  private static final double COLD = 0.005;

  private final Sites stops;
  private final int[] change;
  private final int capacity;
  private final SplittableRandom random;
  private final int[][] neighbours;

  /** Stop 0 stands at both ends. */
  private final int[] path;

  private final int[] position;
  private final int[] loadAfter;
  private double length;

  /** The stops are numbered in a legal order, from the start. */
  LoadedTourSearch(Sites stops, int[] change, int capacity, SplittableRandom random) {
    this.stops = stops;
    this.change = change;
    this.capacity = capacity;
    this.random = random;
    neighbours = stops.neighbours(NEAR);
    path = IntStream.rangeClosed(0, stops.size()).map(i -> i % stops.size()).toArray();
    position = new int[stops.size()];
    loadAfter = new int[stops.size()];
    index(1, stops.size() - 1);
    length = stops.around(path);
  }

  int[] run(Budget budget) {
    int[] best = Arrays.copyOf(path, stops.size());
    double bestLength = length;
    double edge = length / stops.size();
    for (long done = 0; !budget.isSpent(done); done += BATCH) {
      double temperature = edge * HOT * Math.pow(COLD / HOT, budget.progress(done));
      for (int i = 0; i < BATCH; i++) {
        tryMove(-temperature * Math.log(1 - random.nextDouble()));
      }
      if (length < bestLength) {
        best = Arrays.copyOf(path, stops.size());
        bestLength = length;
      }
    }
    return best;
  }

  /** Brings a stop next to one of its neighbours, or now and then next to any stop. */
  private void tryMove(double allowed) {
    int at = random.nextInt(1, stops.size());
    int[] near = neighbours[path[at]];
    int other =
        random.nextInt(4) == 0
            ? random.nextInt(stops.size())
            : position[near[random.nextInt(near.length)]];
    int low = Math.min(at, other);
    int high = Math.max(at, other);
    int side = low == 0 ? 1 : random.nextInt(2);
    int first = low + side;
    int last = high - 1 + side;
    int block = random.nextInt(1, LONGEST_BLOCK + 1);
    if (last <= first) {
      return;
    }
    switch (random.nextInt(4)) {
      case 0 -> reverse(first, last, allowed);
      case 1 -> exchange(first, last, allowed);
      case 2 -> swapBlocks(first, Math.min(last, first + block), last, allowed);
      default -> swapBlocks(first, Math.max(first + 1, last + 1 - block), last, allowed);
    }
  }

  private void reverse(int first, int last, double allowed) {
    double extra = leg(first - 1, last) + leg(first, last + 1) - ends(first, last);
    if (extra <= allowed) {
      Indices.reverse(path, first, last);
      if (!keep(first, last, extra)) {
        Indices.reverse(path, first, last);
      }
    }
  }

  /** Two stops of one kind trade places, which leaves every load as it is. */
  private void exchange(int first, int last, double allowed) {
    if (last - first < 2 || change[path[first]] != change[path[last]]) {
      return;
    }
    double extra =
        leg(first - 1, last)
            + leg(last, first + 1)
            + leg(last - 1, first)
            + leg(first, last + 1)
            - ends(first, first)
            - ends(last, last);
    if (extra <= allowed) {
      int stop = path[first];
      path[first] = path[last];
      path[last] = stop;
      index(first, first);
      index(last, last);
      length += extra;
    }
  }

  private void swapBlocks(int first, int second, int last, double allowed) {
    double extra =
        leg(first - 1, second)
            + leg(last, first)
            + leg(second - 1, last + 1)
            - ends(first, last)
            - leg(second - 1, second);
    if (extra <= allowed) {
      Indices.swapBlocks(path, first, second, last);
      if (!keep(first, last, extra)) {
        Indices.swapBlocks(path, first, first + last + 1 - second, last);
      }
    }
  }

  private boolean keep(int first, int last, double extra) {
    int load = loadAfter[first - 1];
    for (int at = first; at <= last; at++) {
      load += change[path[at]];
      if (load < 0 || load > capacity) {
        return false;
      }
    }
    index(first, last);
    length += extra;
    return true;
  }

  private void index(int first, int last) {
    for (int at = first; at <= last; at++) {
      position[path[at]] = at;
      loadAfter[at] = loadAfter[at - 1] + change[path[at]];
    }
  }

  private double ends(int first, int last) {
    return leg(first - 1, first) + leg(last, last + 1);
  }

  private double leg(int from, int to) {
    return stops.between(path[from], path[to]);
  }
}
