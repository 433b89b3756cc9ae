package org.placewright.routing.pickup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.routing.Effort;
import org.placewright.routing.Indices;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;
import org.placewright.routing.Transportation;
import org.placewright.routing.TreeBound;

/**
 * One vehicle takes identical pegs from scattered sites to slots, carrying at most {@code capacity}
 * at once. There are at least as many pegs as slots.
 *
 * @param start the site where the vehicle begins and ends, empty
 */
public record KDelivery(
    Sites sites, int start, List<Integer> pegs, List<Integer> slots, int capacity) {

  public KDelivery {
    pegs = List.copyOf(pegs);
    slots = List.copyOf(slots);
    if (pegs.size() < slots.size() || capacity < 1) {
      throw new IllegalArgumentException("Every slot needs a peg, and the vehicle room for one");
    }
  }

  /**
   * The pegs and slots in the order served. Spare pegs are left out by a least-cost matching.
   *
   * <p>As a closed tour without the start, and with no spare pegs, it is no longer than 2 OPT + (2
   * - 4/k²) T for an even capacity k, where T is the plain tour of all sites: 5 OPT when T is
   * within 1.5 of optimal. An odd capacity works as k - 1 and adds 2 OPT / (k - 1). A capacity of
   * one tours the pegs and serves each one's matched slot, for OPT + T.
   */
  public List<Integer> approximate() {
    if (slots.isEmpty()) {
      return List.of();
    }
    List<Integer> used = pegs.size() > slots.size() || capacity == 1 ? matchedPegs() : pegs;
    int[] load = loadChanges();
    if (capacity == 1) {
      Map<Integer, Integer> slotOf = new HashMap<>();
      used.forEach(peg -> slotOf.put(peg, slots.get(slotOf.size())));
      return openedNearStart(
          Tours.through(sites, used).stream().flatMap(p -> Stream.of(p, slotOf.get(p))).toList(),
          load);
    }
    List<Integer> tour =
        Tours.through(sites, Stream.concat(used.stream(), slots.stream()).toList());
    int half = Math.min(capacity / 2, slots.size() + 1);
    List<Integer> best =
        IntStream.range(0, half)
            .mapToObj(level -> new ExcessPieces(sites, tour, load, half, level))
            .flatMap(pieces -> Stream.of(pieces.served(true), pieces.served(false)))
            .min(Comparator.comparingDouble(order -> sites.around(Indices.array(order))))
            .orElseThrow();
    return openedNearStart(best, load);
  }

  /** This order or a shorter one, with the same pegs. An iteration is one trial move. */
  public List<Integer> improve(List<Integer> order, Effort effort) {
    if (order.size() < 4) {
      return order;
    }
    int[] path = Indices.array(Stream.concat(Stream.of(start), order.stream()).toList());
    int[] bySite = loadChanges();
    int[] load = Arrays.stream(path).map(site -> bySite[site]).toArray();
    Sites stops = sites.subset(path);
    int[] best =
        effort.best(
            random -> new LoadedTourSearch(stops, load, capacity, random).run(effort.budget()),
            stops::around);
    return Arrays.stream(best).skip(1).mapToObj(stop -> path[stop]).toList();
  }

  /** From the start and back to it. */
  public double length(List<Integer> order) {
    return sites.roundTrip(start, order);
  }

  /** No order is shorter: twice the least matching over the capacity, or a 1-tree. */
  public double lowerBound() {
    List<Integer> matched = matchedPegs();
    double matching =
        IntStream.range(0, slots.size())
            .mapToDouble(i -> sites.between(slots.get(i), matched.get(i)))
            .sum();
    boolean allUsed = pegs.size() == slots.size();
    int[] visited =
        Indices.array(
            Stream.concat(slots.stream(), allUsed ? pegs.stream() : Stream.empty()).toList());
    double tree = TreeBound.ofTour(sites.subset(visited), i -> sites.between(start, visited[i]));
    return Math.max(2 * matching / capacity, tree);
  }

  private List<Integer> matchedPegs() {
    double[][] cost =
        slots.stream()
            .map(slot -> pegs.stream().mapToDouble(peg -> sites.between(slot, peg)).toArray())
            .toArray(double[][]::new);
    return Arrays.stream(Transportation.match(cost)).mapToObj(pegs::get).toList();
  }

  private int[] loadChanges() {
    int[] load = new int[sites.size()];
    pegs.forEach(peg -> load[peg] = 1);
    slots.forEach(slot -> load[slot] = -1);
    return load;
  }

  /** A closed order can begin wherever its load is least; the cheapest such place is taken. */
  private List<Integer> openedNearStart(List<Integer> closed, int[] change) {
    int load = 0;
    int leastLoad = Integer.MAX_VALUE;
    double leastDetour = 0;
    int best = 0;
    for (int i = 0; i < closed.size(); i++) {
      int from = closed.get(Math.floorMod(i - 1, closed.size()));
      int to = closed.get(i);
      double detour =
          sites.between(from, start) + sites.between(start, to) - sites.between(from, to);
      if (load < leastLoad || (load == leastLoad && detour < leastDetour)) {
        leastLoad = load;
        leastDetour = detour;
        best = i;
      }
      load += change[to];
    }
    List<Integer> order = new ArrayList<>(closed);
    Collections.rotate(order, -best);
    return List.copyOf(order);
  }
}
