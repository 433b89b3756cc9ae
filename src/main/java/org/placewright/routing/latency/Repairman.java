package org.placewright.routing.latency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * The travelling repairman problem with profits on a line, solved exactly in cubic time. The server
 * starts at 0 and moves at unit speed; a customer who is done at time t yields their profit less t,
 * and one who is passed over yields nothing.
 */
public final class Repairman {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;

  /** A position on the line, and what serving it at time 0 would yield. */
  public record Customer(double position, double profit) {}

  /** The customers served, as indices in order, and their profits less their latencies. */
  public record Visits(List<Integer> order, double revenue) {}

  /** The server stands at one end of the stretch visited so far, and will serve this many more. */
  private record State(int left, int right, int end, int toServe) {}

  private record Choice(State next, int customer, boolean served, double revenue) {}

  private final List<Customer> customers;
  private final double serviceTime;

  /** By side, nearest to the origin first. */
  private final int[][] sides;

  /** The most that is still to be earned, by the four parts of a state. */
  private final double[][][][] revenue;

  private Repairman(List<Customer> customers, double serviceTime) {
    this.customers = customers;
    this.serviceTime = serviceTime;
    sides = new int[][] {side(position -> position < 0), side(position -> position >= 0)};
    revenue = new double[sides[LEFT].length + 1][sides[RIGHT].length + 1][2][];
  }

  /** The best choice and order of customers, when serving any one of them takes the same time. */
  public static Visits best(List<Customer> customers, double serviceTime) {
    Repairman problem = new Repairman(customers, serviceTime);
    problem.fill();
    return problem.trace();
  }

  private int[] side(DoublePredicate lies) {
    return IntStream.range(0, customers.size())
        .filter(i -> lies.test(customers.get(i).position()))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> Math.abs(customers.get(i).position())))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void fill() {
    for (int left = sides[LEFT].length; left >= 0; left--) {
      for (int right = sides[RIGHT].length; right >= 0; right--) {
        int outside = customers.size() - left - right;
        for (int end = LEFT; end <= RIGHT; end++) {
          double[] byCount = new double[outside + 1];
          for (int count = 1; count <= outside; count++) {
            byCount[count] = choose(new State(left, right, end, count)).revenue();
          }
          revenue[left][right][end] = byCount;
        }
      }
    }
  }

  /** The next customer on either side is served or passed; each who is still to come waits. */
  private Choice choose(State state) {
    Choice best = new Choice(state, -1, false, Double.NEGATIVE_INFINITY);
    for (int end = LEFT; end <= RIGHT; end++) {
      int visited = end == LEFT ? state.left() : state.right();
      if (visited == sides[end].length) {
        continue;
      }
      int index = sides[end][visited];
      Customer customer = customers.get(index);
      double walk = Math.abs(customer.position() - position(state));
      for (int served = 1; served >= 0; served--) {
        State next =
            new State(state.left() + 1 - end, state.right() + end, end, state.toServe() - served);
        double earned =
            revenue(next)
                + served * customer.profit()
                - state.toServe() * (walk + served * serviceTime);
        if (earned > best.revenue()) {
          best = new Choice(next, index, served == 1, earned);
        }
      }
    }
    return best;
  }

  private Visits trace() {
    State first =
        IntStream.rangeClosed(0, customers.size())
            .mapToObj(count -> new State(0, 0, LEFT, count))
            .max(Comparator.comparingDouble(this::revenue))
            .orElseThrow();
    List<Integer> order = new ArrayList<>();
    for (State state = first; state.toServe() > 0; ) {
      Choice choice = choose(state);
      if (choice.served()) {
        order.add(choice.customer());
      }
      state = choice.next();
    }
    return new Visits(List.copyOf(order), revenue(first));
  }

  private double revenue(State state) {
    double[] byCount = revenue[state.left()][state.right()][state.end()];
    return state.toServe() < byCount.length ? byCount[state.toServe()] : Double.NEGATIVE_INFINITY;
  }

  private double position(State state) {
    int visited = state.end() == LEFT ? state.left() : state.right();
    return visited == 0 ? 0 : customers.get(sides[state.end()][visited - 1]).position();
  }
}
