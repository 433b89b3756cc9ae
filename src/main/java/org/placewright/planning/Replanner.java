package org.placewright.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.placewright.board.Precedence;
import org.placewright.machine.Feeder;
import org.placewright.machine.OrderRules;
import org.placewright.motion.Action;
import org.placewright.motion.MachineState;
import org.placewright.motion.Plan;
import org.placewright.motion.Sequence;
import org.placewright.planning.search.Search;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.DraftReader;
import org.placewright.planning.trips.DraftWriter;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Source;
import org.placewright.planning.trips.Task;
import org.placewright.support.Budget;

/**
 * Orders the rest of a board from where a running machine stands. The feeders stay where they are.
 */
public final class Replanner {
  /** As much search as a running machine can wait for. */
  public static final int MOVES_A_PART = 160;

  private Replanner() {}

  /**
   * Returns actions that place the held parts and the others, and park with the set-up's nozzles.
   * They follow the plan's own order, improved for as long as the budget lasts. A held part that
   * must wait for one which is not yet picked is discarded and picked again.
   *
   * @param refsToPick the placements that are neither down nor on the head
   * @param lostFeeders each part to pick must have another
   */
  public static List<Action> replan(
      Plan plan,
      MachineState state,
      Collection<String> refsToPick,
      Set<Feeder> lostFeeders,
      Budget budget,
      long seed) {
    List<Precedence> order = OrderRules.of(plan.board(), plan.machine());
    CurrentTrip current = new CurrentTrip(plan, state, refsToPick, lostFeeders, order);
    Set<String> rest = current.leftToPick();
    List<Feeder> feeders =
        plan.setup().feeders().stream().filter(feeder -> !lostFeeders.contains(feeder)).toList();
    Task task =
        new Task(
            plan.machine(),
            plan.board().placements().stream()
                .filter(placement -> rest.contains(placement.ref()))
                .toList(),
            order,
            feeders,
            Set.copyOf(feeders),
            emptiedPockets(plan, rest),
            current.gantry(),
            current.workingSpindle());
    Sequence planned = plan.sequence();
    List<String> nozzles =
        Stream.concat(state.nozzles().stream(), DraftReader.nozzlesIn(planned).stream()).toList();
    Draft draft = DraftReader.read(new Job(task, nozzles, 1), planned, state.nozzles());
    List<Action> actions = new ArrayList<>(current.actions());
    actions.addAll(
        DraftWriter.write(rest.isEmpty() ? draft : Search.polish(draft, budget, seed)).actions());
    return actions;
  }

  private static Set<Source> emptiedPockets(Plan plan, Set<String> rest) {
    if (plan.machine().trays().isEmpty()) {
      return Set.of();
    }
    return plan.steps().stream()
        .flatMap(step -> step.action().picks().stream())
        .filter(pick -> !rest.contains(pick.ref()))
        .map(Source::of)
        .collect(Collectors.toSet());
  }
}
