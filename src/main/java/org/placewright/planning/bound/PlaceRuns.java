package org.placewright.planning.bound;

import java.util.Arrays;
import org.placewright.board.Board;
import org.placewright.machine.Machine;

/** The least time spent going to the board and from site to site, with tolls but without dwell. */
final class PlaceRuns {
  private final int sites;
  private final int spindles;
  private final RunEnds byEnds;
  private final RunEnds besideClimbing;
  private final double[] lowestTolls;

  /** Entry k is the sum of the highest tolls of k full runs, filled from the highest site down. */
  private final double[] fullRunPeaks;

  PlaceRuns(Board board, Machine machine, LeastTimes times, double[] toll, boolean comparePairs) {
    sites = toll.length;
    spindles = machine.head().spindles();
    double[] flat = new double[sites];
    boolean compare = comparePairs && NearestSites.canCompare(board, machine);
    byEnds =
        new RunEnds(
            toll,
            compare
                ? NearestSites.compare(board, machine, times, flat)
                : new NearestSites(sites, times.index()),
            spindles);
    besideClimbing =
        new RunEnds(
            flat,
            compare
                ? NearestSites.compare(board, machine, times, toll)
                : new NearestSites(sites, 0),
            spindles);
    lowestTolls = RunEnds.risingTotals(sites, i -> toll[i]);
    double[] rising = Arrays.stream(toll).sorted().toArray();
    fullRunPeaks = new double[(sites + spindles - 1) / spindles + 1];
    for (int run = 1; run < fullRunPeaks.length; run++) {
      fullRunPeaks[run] = fullRunPeaks[run - 1] + rising[sites - 1 - (run - 1) * spindles];
    }
  }

  double least(int runs) {
    return Math.max(byEnds.least(runs), 2 * peaks(runs) + Math.max(0, besideClimbing.least(runs)));
  }

  /** The least sum of each run's highest toll: full runs at the top, lone sites at the bottom. */
  private double peaks(int runs) {
    int full = spindles == 1 ? runs : Math.min(runs, (sites - runs) / (spindles - 1) + 1);
    return fullRunPeaks[full] + lowestTolls[runs - full];
  }
}
