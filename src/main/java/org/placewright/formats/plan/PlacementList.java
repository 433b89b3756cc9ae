package org.placewright.formats.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.placewright.board.Placement;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;

/** A plan's placements in the order in which they go down. */
public final class PlacementList {
  /**
   * One placement.
   *
   * @param trip from 1; a new one starts whenever the head has been to pick
   * @param time seconds into the cycle at which the part is down
   */
  public record Entry(Placement placement, int trip, Pick pick, double time) {}

  private PlacementList() {}

  public static List<Entry> of(Plan plan) {
    Map<String, Placement> placements = plan.board().placementsByRef();
    Map<String, Pick> picks = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    int trip = 0;
    boolean picked = false;
    for (Step step : plan.steps()) {
      Action action = step.action();
      action.picks().forEach(pick -> picks.put(pick.ref(), pick));
      picked |= action.kind() == Action.Kind.PICK;
      if (action.kind() == Action.Kind.PLACE) {
        trip += picked ? 1 : 0;
        picked = false;
        Placement placement = Objects.requireNonNull(placements.get(action.ref()));
        Pick pick = Objects.requireNonNull(picks.get(action.ref()));
        entries.add(new Entry(placement, trip, pick, step.end()));
      }
    }
    return entries;
  }
}
