package org.placewright.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.MachineState;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.planning.trips.Source;

/** Finishes the trip that a machine is in the middle of, in the plan's own order. */
final class CurrentTrip {
  private final Plan plan;
  private final MachineState state;
  private final Map<String, List<String>> earlier = new HashMap<>();
  private final Map<String, Integer> spindleOf = new HashMap<>();
  private final Set<String> toPick;
  private final List<Action> actions = new ArrayList<>();

  CurrentTrip(
      Plan plan,
      MachineState state,
      Collection<String> refsToPick,
      Set<Feeder> lostFeeders,
      List<Precedence> order) {
    this.plan = plan;
    this.state = state;
    toPick = new HashSet<>(refsToPick);
    if (state.held().isEmpty()) {
      return;
    }
    order.forEach(
        rule -> earlier.computeIfAbsent(rule.after(), ref -> new ArrayList<>()).add(rule.before()));
    state.held().forEach(held -> spindleOf.put(held.ref(), held.spindle()));
    if (state.held().stream().noneMatch(MachineState.Held::inspected)) {
      fillUp(lostFeeders);
    }
    deliver();
  }

  List<Action> actions() {
    return actions;
  }

  Set<String> leftToPick() {
    return toPick;
  }

  /** Where the gantry is when the trip is over, with banks and table taken at rest. */
  Point gantry() {
    if (actions.isEmpty() || actions.get(actions.size() - 1).kind() != Action.Kind.PLACE) {
      return state.gantry();
    }
    Action last = actions.get(actions.size() - 1);
    Placement placement =
        plan.board().placements().stream()
            .filter(each -> each.ref().equals(last.ref()))
            .findFirst()
            .orElseThrow();
    return plan.machine()
        .gantryFor(last.spindle(), plan.machine().table().origin().plus(placement.position()));
  }

  int workingSpindle() {
    return actions.isEmpty() ? state.workingSpindle() : actions.get(actions.size() - 1).spindle();
  }

  /** Makes those picks of the held parts' trip that are still open and still possible. */
  private void fillUp(Set<Feeder> lostFeeders) {
    List<Step> steps = plan.steps();
    Set<Source> lost = lostFeeders.stream().map(Source::of).collect(Collectors.toSet());
    Map<String, Placement> placements = plan.board().placementsByRef();
    int index = 0;
    while (index < steps.size()
        && steps.get(index).action().picks().stream()
            .noneMatch(pick -> spindleOf.containsKey(pick.ref()))) {
      index++;
    }
    while (index > 0 && !steps.get(index - 1).action().picks().isEmpty()) {
      index--;
    }
    for (; index < steps.size() && !steps.get(index).action().picks().isEmpty(); index++) {
      List<Pick> open = new ArrayList<>();
      for (Pick pick : steps.get(index).action().picks()) {
        Placement placement = placements.get(pick.ref());
        boolean fromTray = plan.machine().tray(pick.bank()).isPresent();
        if (placement != null
            && toPick.contains(pick.ref())
            && !mustWait(pick.ref())
            && !lost.contains(new Source(pick.bank(), fromTray ? 1 : pick.slot()))
            && !spindleOf.containsValue(pick.spindle())
            && state.nozzles().get(pick.spindle() - 1).equals(placement.part().nozzle())) {
          open.add(pick);
          toPick.remove(pick.ref());
          spindleOf.put(pick.ref(), pick.spindle());
        }
      }
      if (!open.isEmpty()) {
        actions.add(Action.pick(open));
      }
    }
  }

  private void deliver() {
    Set<String> inspected =
        state.held().stream()
            .filter(MachineState.Held::inspected)
            .map(MachineState.Held::ref)
            .collect(Collectors.toSet());
    List<Action> places = new ArrayList<>();
    for (String ref : onHeadInOrderOf(Action.Kind.PLACE)) {
      int spindle = spindleOf.getOrDefault(ref, 0);
      if (mustWait(ref)) {
        actions.add(Action.discard(spindle, ref));
        spindleOf.remove(ref);
        toPick.add(ref);
      } else {
        places.add(Action.place(spindle, ref));
      }
    }
    for (String ref : onHeadInOrderOf(Action.Kind.INSPECT)) {
      if (inspected.add(ref)) {
        actions.add(Action.inspect(spindleOf.getOrDefault(ref, 0), ref));
      }
    }
    actions.addAll(places);
  }

  private List<String> onHeadInOrderOf(Action.Kind kind) {
    return plan.steps().stream()
        .map(Step::action)
        .filter(action -> action.kind() == kind)
        .map(Action::ref)
        .filter(spindleOf::containsKey)
        .toList();
  }

  private boolean mustWait(String ref) {
    return earlier.getOrDefault(ref, List.of()).stream().anyMatch(toPick::contains);
  }
}
