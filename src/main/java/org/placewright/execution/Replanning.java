package org.placewright.execution;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.MachineState;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.planning.Replanner;
import org.placewright.support.Budget;

/** New routes for a board whose plan no longer fits. The same question gets the same answer. */
final class Replanning {
  /** Routes for whole boards are kept, because a feeder may be out for many boards and runs. */
  private static final int MOST_KEPT = 256;

  /** The search for such a route; a count and not a time, so that simulations repeat. */
  private static final int ITERATIONS_A_PART = 20;

  private final Job job;
  private final Map<Set<Feeder>, Route> wholeBoards = new ConcurrentHashMap<>();

  Replanning(Job job) {
    this.job = job;
  }

  /** The planner cannot order lifts; a rework plan is mended with detours alone. */
  boolean isPossible() {
    return job.plan().board().removals().isEmpty();
  }

  Route wholeBoard(Set<Feeder> lost) {
    if (lost.isEmpty() || !isPossible()) {
      return job.route();
    }
    if (wholeBoards.size() > MOST_KEPT) {
      wholeBoards.clear();
    }

    Plan plan = job.plan();
    return wholeBoards.computeIfAbsent(
        lost,
        feeders ->
            route(
                MachineState.atHome(plan.machine(), plan.setup()),
                plan.board().placementsByRef().keySet(),
                feeders,
                ITERATIONS_A_PART));
  }

  /**
   * Repairs the plan's own order without a search, as the machine is waiting. The head is empty.
   */
  Route rest(MachineState state, Collection<String> refs, Set<Feeder> lost) {
    return route(state, refs, lost, 0);
  }

  private Route route(
      MachineState state, Collection<String> refs, Set<Feeder> lost, long iterationsAPart) {
    Budget budget = Budget.ofIterations(iterationsAPart * refs.size());
    List<Action> actions = Replanner.replan(job.plan(), state, refs, lost, budget, 1);
    return Routes.of(job, Scheduler.resume(job.plan(), state, actions));
  }
}
