package org.placewright.line.balance;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.placewright.routing.minmax.ConvexPartition;
import org.placewright.routing.minmax.LoadBalancing;
import org.placewright.routing.minmax.Spot;
import org.placewright.support.Budget;

/** The two ways to a first split of a board. */
public enum FirstSplit {
  /** The assignment LP with load rebalancing. It keeps most reels on one machine. */
  ASSIGNMENT,
  /** The equitable convex partition. It gives each machine one piece of the board. */
  CONVEX_PARTITION;

  private static final int ROUNDS = 10;
  private static final double TOLERANCE = 0.02;

  /** Each machine's placements, whether or not it has the slots for them. */
  List<List<Integer>> shares(Abilities line, Budget budget) {
    return this == ASSIGNMENT ? assigned(line, budget) : partitioned(line);
  }

  /**
   * Lots lie in a row, and each machine has its depot on that row, in line order. A lot costs a
   * machine its squared distance from the depot.
   */
  private static List<List<Integer>> assigned(Abilities line, Budget budget) {
    int machines = line.machines.size();
    List<List<Integer>> lots = Lots.inRow(line);
    double[][] cost = new double[lots.size()][machines];
    for (int lot = 0; lot < lots.size(); lot++) {
      for (int machine = 0; machine < machines; machine++) {
        double distance = (lot + 0.5) / lots.size() - (machine + 0.5) / machines;
        cost[lot][machine] =
            line.can(machine, lots.get(lot).get(0))
                ? distance * distance
                : Double.POSITIVE_INFINITY;
      }
    }
    Function<List<Integer>, List<Integer>> placements =
        some -> some.stream().flatMap(lot -> lots.get(lot).stream()).toList();
    LoadBalancing.Workload seconds =
        (machine, some) ->
            placements.apply(some).stream().mapToDouble(i -> line.seconds(machine, i)).sum();
    Budget rounds = Budget.ofIterations(ROUNDS, budget::isCancelled);
    return LoadBalancing.balance(cost, machines, seconds, TOLERANCE, rounds).stream()
        .map(placements)
        .toList();
  }

  /** The depots lie in a row along the board's longer side. */
  private static List<List<Integer>> partitioned(Abilities line) {
    List<Spot> sites =
        line.board.placements().stream()
            .map(site -> new Spot(site.position().x(), site.position().y()))
            .toList();
    DoubleSummaryStatistics x = sites.stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics y = sites.stream().mapToDouble(Spot::y).summaryStatistics();
    double width = Math.max(1, x.getMax() - x.getMin());
    double height = Math.max(1, y.getMax() - y.getMin());
    List<Spot> depots = new ArrayList<>();
    for (int machine = 0; machine < line.machines.size(); machine++) {
      double along = (machine + 0.5) / line.machines.size();
      depots.add(
          new Spot(
              x.getMin() + width * (width >= height ? along : 0.5),
              y.getMin() + height * (width >= height ? 0.5 : along)));
    }
    return ConvexPartition.shares(sites, depots);
  }
}
