package org.placewright.line.refill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.placewright.routing.latency.Repairman;

/**
 * The order in which one operator serves the feeders that wait. The repairman's dynamic program
 * gives the order of least total wait; single feeders and whole machines are then moved while that
 * shortens the time for which machines stand.
 *
 * @param order indices into the needs
 * @param doneAfter seconds from now until each feeder of the order is served
 * @param lost seconds that the machines stand, added up
 */
public record RefillOrder(List<Integer> order, List<Double> doneAfter, double lost) {
  /** Millimetres a second, where nobody has said otherwise. */
  public static final double WALKING_SPEED = 1000;

  /** Needs beyond this many are so far off that they simply follow by their due times. */
  private static final int MOST_ORDERED = 40;

  private static final double NOTHING = 1e-9;

  /**
   * A feeder that waits, or soon will.
   *
   * @param machine any number that its machine's other feeders share
   * @param position millimetres along the line
   * @param dueIn seconds until its machine stands for lack of it; 0 if it does already
   */
  public record Need(int machine, double position, double dueIn, double serviceTime) {}

  /** Where the operator stands, in millimetres, and how fast they walk. */
  public record Operator(double position, double walkingSpeed) {}

  public RefillOrder {
    order = List.copyOf(order);
    doneAfter = List.copyOf(doneAfter);
  }

  /** Never loses more than {@link #firstComeFirstServed}. */
  public static RefillOrder best(List<Need> needs, Operator operator) {
    RefillOrder byDueTime = firstComeFirstServed(needs, operator);
    RefillOrder best = timed(needs, operator, leastLatency(needs, operator, byDueTime));
    best = byDueTime.beats(best) ? byDueTime : best;
    RefillOrder before;
    do {
      before = best;
      for (int need : byDueTime.front()) {
        int machine = needs.get(need).machine();
        best = best.moved(needs, operator, other -> other == need);
        best = best.moved(needs, operator, other -> needs.get(other).machine() == machine);
      }
    } while (best.beats(before));
    return best;
  }

  /** By due time, and in the order given where that is equal. */
  public static RefillOrder firstComeFirstServed(List<Need> needs, Operator operator) {
    return timed(
        needs,
        operator,
        IntStream.range(0, needs.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> needs.get(i).dueIn()))
            .toList());
  }

  /**
   * A feeder's profit is the stop that it would cause if it were served after all others. One whose
   * machine stands already is served at any price. Those not worth a detour come last.
   */
  private static List<Integer> leastLatency(
      List<Need> needs, Operator operator, RefillOrder byDueTime) {
    List<Integer> front = byDueTime.front();
    double allServed = front.isEmpty() ? 0 : byDueTime.doneAfter.get(front.size() - 1);
    List<Repairman.Customer> customers = new ArrayList<>();
    for (int index : front) {
      Need need = needs.get(index);
      customers.add(
          new Repairman.Customer(
              (need.position() - operator.position()) / operator.walkingSpeed(),
              need.dueIn() > 0 ? allServed - need.dueIn() : 4 * front.size() * (1 + allServed)));
    }
    double service =
        front.stream().mapToDouble(i -> needs.get(i).serviceTime()).average().orElse(0);
    Set<Integer> order = new LinkedHashSet<>();
    Repairman.best(customers, service).order().forEach(customer -> order.add(front.get(customer)));
    order.addAll(byDueTime.order);
    return List.copyOf(order);
  }

  /** This order, or a better one with these needs side by side somewhere else. */
  private RefillOrder moved(List<Need> needs, Operator operator, IntPredicate moves) {
    List<Integer> front = front();
    List<Integer> moving = front.stream().filter(moves::test).toList();
    List<Integer> staying = new ArrayList<>(order);
    staying.removeAll(moving);
    RefillOrder best = this;
    for (int at = 0; at <= front.size() - moving.size(); at++) {
      List<Integer> trial = new ArrayList<>(staying);
      trial.addAll(at, moving);
      RefillOrder timed = timed(needs, operator, trial);
      best = timed.beats(best) ? timed : best;
    }
    return best;
  }

  private List<Integer> front() {
    return order.subList(0, Math.min(order.size(), MOST_ORDERED));
  }

  private boolean beats(RefillOrder other) {
    return lost < other.lost - NOTHING * (1 + lost);
  }

  /** A machine that stands uses no parts, so it loses as much as its latest feeder is late. */
  private static RefillOrder timed(List<Need> needs, Operator operator, List<Integer> order) {
    Map<Integer, Double> late = new HashMap<>();
    List<Double> doneAfter = new ArrayList<>();
    double position = operator.position();
    double now = 0;
    for (int index : order) {
      Need need = needs.get(index);
      now += Math.abs(need.position() - position) / operator.walkingSpeed() + need.serviceTime();
      position = need.position();
      doneAfter.add(now);
      late.merge(need.machine(), Math.max(0, now - need.dueIn()), Math::max);
    }
    return new RefillOrder(
        order, doneAfter, late.values().stream().mapToDouble(Double::doubleValue).sum());
  }
}
