package org.placewright.simulation;

import java.util.List;
import java.util.Map;
import org.placewright.execution.FeederStatus;
import org.placewright.execution.Loss;
import org.placewright.machine.Feeder;

/** What one run came to. */
record RunResult(List<Share> machines, double operatorSeconds, double refillWait) {
  /** One machine's part of it. */
  record Share(
      double elapsed,
      long placed,
      long skipped,
      long retries,
      Map<Loss, Double> lost,
      List<FeederStatus> feeders,
      Map<Feeder, ReelUse.RunOut> runOuts,
      double starved,
      double blocked) {}

  double time() {
    return machines.get(machines.size() - 1).elapsed();
  }
}
