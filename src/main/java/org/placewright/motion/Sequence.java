package org.placewright.motion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A set-up and an order of actions that ends in park: a plan before it is timed. */
public record Sequence(Setup setup, List<Action> actions) {
  public Sequence {
    actions = List.copyOf(actions);
  }

  /** By the index of each action that finds the head empty, in order: the nozzles worn then. */
  public Map<Integer, List<String>> nozzlesWhileEmpty() {
    Map<Integer, List<String>> moments = new LinkedHashMap<>();
    List<String> worn = new ArrayList<>(setup.nozzles());
    int held = 0;
    for (int index = 0; index < actions.size(); index++) {
      if (held == 0) {
        moments.put(index, List.copyOf(worn));
      }
      Action action = actions.get(index);
      switch (action.kind()) {
        case PICK -> held += action.picks().size();
        case LIFT -> held++;
        case PLACE, DISCARD -> held--;
        case CHANGE -> worn.set(action.spindle() - 1, action.nozzle());
        case INSPECT, PARK -> {}
      }
    }
    return moments;
  }
}
