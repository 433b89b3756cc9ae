package org.placewright.line.balance;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanResult;

/**
 * A board shared among a line's machines.
 *
 * @param machines in line order; each plan's board is that machine's share
 * @param lowerBound certified: under no split is the slowest machine faster
 * @param starts the slowest machine's time from each method that found a split, briefly planned
 */
public record Balance(
    List<PlanResult> machines, double lowerBound, Map<FirstSplit, Double> starts) {
  public Balance {
    machines = List.copyOf(machines);
    starts = Collections.unmodifiableMap(new TreeMap<>(starts));
  }

  public List<Plan> plans() {
    return machines.stream().map(PlanResult::plan).toList();
  }

  /** The slowest machine, counted from 0. */
  public int bottleneck() {
    List<Double> times = plans().stream().map(Plan::cycleTime).toList();
    return times.indexOf(Collections.max(times));
  }

  /** The slowest machine's time, which sets the pace of the line. */
  public double cycleTime() {
    return machines.get(bottleneck()).plan().cycleTime();
  }

  public double meanTime() {
    return plans().stream().mapToDouble(Plan::cycleTime).average().orElseThrow();
  }

  /** By what share the slowest machine exceeds the mean. */
  public double imbalance() {
    return cycleTime() == 0 ? 0 : cycleTime() / meanTime() - 1;
  }

  /** The greatest share of the cycle time that any other split and plans could save. */
  public double gap() {
    return cycleTime() == 0 ? 0 : 1 - lowerBound / cycleTime();
  }
}
