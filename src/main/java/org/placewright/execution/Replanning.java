package org.placewright.execution;

import java.util.List;
import java.util.Set;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Feeder;
import org.placewright.motion.MachineState;

/** New routes for a board whose plan no longer fits. The same question gets the same answer. */
final class Replanning {
  private final Job job;

  Replanning(Job job) {
    this.job = job;
  }

  boolean isPossible() {
    return false;
  }

  Route wholeBoard(Set<Feeder> lost) {
    return job.route();
  }

  Route rest(MachineState state, List<String> refs, Set<Feeder> lost) {
    return job.route();
  }
}
