package org.placewright.routing.latency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The fewest servers that visit every customer on a line often enough, solved exactly. Each server
 * goes to and fro at unit speed, and each customer relies on one server. Two servers' stretches
 * either lie apart or one lies within the other.
 */
public final class PeriodicLatency {
  /** A position on the line, and the longest time that may pass between two visits. */
  public record Customer(double position, double period) {}

  /**
   * The customers from {@code first} to {@code last} in line order, less those that a server going
   * between {@code outer} and {@code last} visits often enough.
   */
  private record Stretch(int first, int last, int outer) {}

  /** The first customer's server turns at the customer {@code turn}. */
  private record Staffing(int servers, int turn) {}

  private static final int NO_SERVER = -1;

  private final List<Customer> customers;
  private final int[] inLine;
  private final Map<Stretch, Staffing> known = new HashMap<>();

  private PeriodicLatency(List<Customer> customers) {
    this.customers = customers;
    inLine =
        IntStream.range(0, customers.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> customers.get(i).position()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Each server's customers, as indices in line order. No period may be below zero. */
  public static List<List<Integer>> fewestServers(List<Customer> customers) {
    List<List<Integer>> rounds = new ArrayList<>();
    new PeriodicLatency(customers)
        .collect(new Stretch(0, customers.size() - 1, NO_SERVER), new ArrayList<>(), rounds);
    return rounds.stream().map(List::copyOf).toList();
  }

  private void collect(Stretch stretch, List<Integer> outerRound, List<List<Integer>> rounds) {
    int next = stretch.first();
    while (next <= stretch.last()) {
      if (covers(stretch.outer(), stretch.last(), next)) {
        outerRound.add(inLine[next++]);
      } else {
        int turn = staff(new Stretch(next, stretch.last(), stretch.outer())).turn();
        List<Integer> round = new ArrayList<>();
        rounds.add(round);
        collect(new Stretch(next, turn, next), round, rounds);
        next = turn + 1;
      }
    }
  }

  private int servers(int from, int last, int outer) {
    int first = from;
    while (first <= last && covers(outer, last, first)) {
      first++;
    }
    return first > last ? 0 : staff(new Stretch(first, last, outer)).servers();
  }

  /** The stretch begins with a customer who needs a server of their own. */
  private Staffing staff(Stretch stretch) {
    Staffing best = known.get(stretch);
    if (best != null) {
      return best;
    }
    int first = stretch.first();
    int least = pairwiseApart(stretch);
    best = new Staffing(Integer.MAX_VALUE, first);
    for (int turn = stretch.last(); turn >= first && best.servers() > least; turn--) {
      if (covers(first, turn, first) && covers(first, turn, turn)) {
        int servers = 1 + servers(turn + 1, stretch.last(), stretch.outer());
        servers += servers < best.servers() ? servers(first + 1, turn, first) : 0;
        best = servers < best.servers() ? new Staffing(servers, turn) : best;
      }
    }
    known.put(stretch, best);
    return best;
  }

  /** Counts customers of whom no two can share a server; reaching that count ends the search. */
  private int pairwiseApart(Stretch stretch) {
    List<Customer> apart = new ArrayList<>();
    for (int i = stretch.first(); i <= stretch.last(); i++) {
      Customer one = at(i);
      if (!covers(stretch.outer(), stretch.last(), i)
          && apart.stream()
              .allMatch(
                  other ->
                      2 * (one.position() - other.position())
                          > Math.min(one.period(), other.period()))) {
        apart.add(one);
      }
    }
    return apart.size();
  }

  private boolean covers(int from, int to, int customer) {
    if (from == NO_SERVER) {
      return false;
    }
    double here = at(customer).position();
    double away = Math.max(here - at(from).position(), at(to).position() - here);
    return 2 * away <= at(customer).period();
  }

  private Customer at(int place) {
    return customers.get(inLine[place]);
  }
}
