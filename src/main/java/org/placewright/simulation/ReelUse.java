package org.placewright.simulation;

import java.util.Optional;
import org.placewright.machine.Feeder;

/**
 * What a batch takes from one reel or tray, as means over the runs.
 *
 * @param used parts placed
 * @param wasted parts mispicked, rejected or thrown away
 * @param runOut absent when it ran out in no run
 */
public record ReelUse(
    Feeder feeder, double used, double wasted, double refills, Optional<RunOut> runOut) {

  /**
   * When a reel first runs out: the medians over the runs in which it does.
   *
   * @param share those runs' share of all runs
   */
  public record RunOut(double seconds, int board, double share) {}
}
