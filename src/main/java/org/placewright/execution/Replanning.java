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

  /** Search moves for each part; counts and not times, so that runs repeat. */
  enum Effort {
    /** A machine waits for milliseconds, and gains seconds. */
    LIVE(Replanner.MOVES_A_PART, Replanner.MOVES_A_PART),

    /** Thousands of simulated batches cannot afford a search whenever a reel runs out. */
    STATISTICS(20, 0);

    private final int forWholeBoard;
    private final int forRest;

    Effort(int forWholeBoard, int forRest) {
      this.forWholeBoard = forWholeBoard;
      this.forRest = forRest;
    }
  }

  private final Job job;
  private final Effort effort;
  private final Map<Set<Feeder>, Route> wholeBoards = new ConcurrentHashMap<>();

  Replanning(Job job, Effort effort) {
    this.job = job;
    this.effort = effort;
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
                effort.forWholeBoard));
  }

  /** The head must be empty. */
  Route rest(MachineState state, Collection<String> refs, Set<Feeder> lost) {
    return route(state, refs, lost, effort.forRest);
  }

  private Route route(
      MachineState state, Collection<String> refs, Set<Feeder> lost, long iterationsAPart) {
    Budget budget = Budget.ofIterations(iterationsAPart * refs.size());
    List<Action> actions = Replanner.replan(job.plan(), state, refs, lost, budget, 1);
    return Routes.of(job, Scheduler.resume(job.plan(), state, actions));
  }
}
