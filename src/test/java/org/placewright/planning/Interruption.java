package org.placewright.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.placewright.board.Point;
import org.placewright.motion.Action;
import org.placewright.motion.MachineState;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;

/** A machine stopped between two steps of a plan. */
record Interruption(List<Action> done, MachineState state, Set<String> toPick) {
  static Interruption after(Plan plan, int steps) {
    List<Action> done = plan.sequence().actions().subList(0, steps);
    Set<String> toPick = new HashSet<>(plan.board().placementsByRef().keySet());
    List<String> nozzles = new ArrayList<>(plan.setup().nozzles());
    Map<Integer, MachineState.Held> held = new TreeMap<>();
    int spindle = 1;
    for (Action action : done) {
      spindle = action.spindle();
      for (Pick pick : action.picks()) {
        toPick.remove(pick.ref());
        held.put(pick.spindle(), new MachineState.Held(pick.spindle(), pick.ref(), false));
      }
      switch (action.kind()) {
        case INSPECT -> held.put(spindle, new MachineState.Held(spindle, action.ref(), true));
        case PLACE -> held.remove(spindle);
        case CHANGE -> nozzles.set(spindle - 1, action.nozzle());
        default -> {}
      }
    }
    Point gantry =
        steps == 0 ? plan.machine().gantry().home() : plan.steps().get(steps - 1).gantry();
    return new Interruption(
        done,
        new MachineState(
            gantry, spindle, nozzles, List.copyOf(held.values()), Map.of(), Point.ZERO),
        toPick);
  }
}
