package org.placewright.planning.rework;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;
import org.placewright.support.Budget;

/** Anneals an order of chores and the head's first nozzles, judged by the real cycle time. */
final class ChoreSearch {
  /** Temperatures, as shares of the mean time for one chore. */
  private static final double HOT = 0.15;

  private static final double COLD = 0.003;
  private static final int LONGEST_PIECE = 4;
  private static final int NOZZLE_TRIES = 200;

  /** An order, and the plan that it makes. */
  record Trial(List<Integer> order, Plan plan) {}

  private final Chores chores;
  private final Machine machine;
  private final List<Feeder> feeders;
  private final SplittableRandom random;

  ChoreSearch(Chores chores, List<Feeder> feeders, SplittableRandom random) {
    this.chores = chores;
    this.feeders = feeders;
    this.random = random;
    machine = chores.machine;
  }

  /** The order with nozzles shared out by demand, or else with any that let it be done. */
  Optional<Trial> start(List<Integer> order) {
    List<String> nozzles = nozzlesByDemand();
    Optional<Trial> trial = trial(order, nozzles);
    for (int attempt = 0; trial.isEmpty() && attempt < NOZZLE_TRIES; attempt++) {
      vary(nozzles);
      trial = trial(order, nozzles);
    }
    return trial;
  }

  /** A trial times every step, so it counts as one iteration for each. */
  Trial improve(Trial start, Budget budget) {
    double scale = start.plan().cycleTime() / chores.size();
    long mostTrials = 400L * chores.size() * chores.size();
    Trial best = start;
    Trial current = start;
    for (long trials = 0; ; trials++) {
      double progress =
          Math.max(
              budget.progress(trials * start.plan().steps().size()), (double) trials / mostTrials);
      if (progress >= 1) {
        return best;
      }
      double temperature =
          scale * HOT * Math.pow(COLD / HOT, progress) / (1 + chores.size() / 40.0);
      double limit = current.plan().cycleTime() - temperature * Math.log(1 - random.nextDouble());
      current = neighbour(current).filter(next -> next.plan().cycleTime() <= limit).orElse(current);
      best = current.plan().cycleTime() < best.plan().cycleTime() ? current : best;
    }
  }

  private Optional<Trial> neighbour(Trial trial) {
    List<Integer> order = new ArrayList<>(trial.order());
    List<String> nozzles = new ArrayList<>(trial.plan().setup().nozzles());
    int one = random.nextInt(order.size());
    int other = random.nextInt(order.size());
    switch (random.nextInt(10)) {
      case 0 -> vary(nozzles);
      case 1 -> {
        if (order.get(one) == Chores.NEW_TRIP) {
          order.remove(one);
        } else {
          order.add(one, Chores.NEW_TRIP);
        }
      }
      case 2, 3, 4 -> Collections.swap(order, one, other);
      case 5 -> Collections.reverse(order.subList(Math.min(one, other), Math.max(one, other) + 1));
      default ->
          Collections.rotate(
              order.subList(Math.min(one, other), Math.max(one, other) + 1),
              (one < other ? -1 : 1)
                  * (random.nextBoolean() ? 1 : 1 + random.nextInt(LONGEST_PIECE)));
    }
    return trial(order, nozzles);
  }

  private Optional<Trial> trial(List<Integer> order, List<String> nozzles) {
    List<Integer> legal = chores.legal(order);
    for (int i = legal.size() - 1; i >= 0; i--) {
      if (legal.get(i) == Chores.NEW_TRIP && (i == 0 || legal.get(i - 1) == Chores.NEW_TRIP)) {
        legal.remove(i);
      }
    }
    return TripWriter.write(chores, legal, nozzles)
        .map(
            actions -> {
              actions.add(Action.PARK);
              Sequence sequence = new Sequence(new Setup(feeders, nozzles), actions);
              return new Trial(legal, Scheduler.greedy(machine, chores.board, sequence));
            });
  }

  private void vary(List<String> nozzles) {
    int spindle = random.nextInt(nozzles.size());
    String nozzle = chores.nozzle(random.nextInt(chores.size()));
    if (random.nextBoolean()
        && Collections.frequency(nozzles, nozzle) < machine.nozzlesAvailable(nozzle)) {
      nozzles.set(spindle, nozzle);
    } else {
      Collections.swap(nozzles, spindle, random.nextInt(nozzles.size()));
    }
  }

  /** One of each kind if there is room, then more of whichever has most work for each spindle. */
  private List<String> nozzlesByDemand() {
    Map<String, Integer> demand = new TreeMap<>();
    IntStream.range(0, chores.size()).forEach(c -> demand.merge(chores.nozzle(c), 1, Integer::sum));
    List<String> nozzles = new ArrayList<>();
    ToDoubleFunction<Map.Entry<String, Integer>> workEach =
        kind -> kind.getValue() / (Collections.frequency(nozzles, kind.getKey()) + 1e-6);
    while (nozzles.size() < machine.head().spindles()) {
      nozzles.add(
          demand.entrySet().stream()
              .filter(
                  kind ->
                      Collections.frequency(nozzles, kind.getKey())
                          < machine.nozzlesAvailable(kind.getKey()))
              .max(Comparator.comparingDouble(workEach))
              .map(Map.Entry::getKey)
              .orElse(""));
    }
    Collections.sort(nozzles);
    return nozzles;
  }
}
