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
import org.placewright.motion.TripNumbers;

/** A plan's placements in the order in which they go down. */
public final class PlacementList {
  /**
   * One placement.
   *
   * @param trip as {@link TripNumbers} counts them
   * @param time seconds into the cycle at which the part is down
   */
  public record Entry(Placement placement, int trip, Pick pick, double time) {}

  private PlacementList() {}

  public static List<Entry> of(Plan plan) {
    Map<String, Placement> placements = plan.board().placementsByRef();
    Map<String, Pick> picks = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    int[] trips = TripNumbers.ofEachStep(plan);
    for (int index = 0; index < trips.length; index++) {
      Step step = plan.steps().get(index);
      Action action = step.action();
      action.picks().forEach(pick -> picks.put(pick.ref(), pick));
      if (action.kind() == Action.Kind.PLACE) {
        Placement placement = Objects.requireNonNull(placements.get(action.ref()));
        Pick pick = Objects.requireNonNull(picks.get(action.ref()));
        entries.add(new Entry(placement, trips[index], pick, step.end()));
      }
    }
    return entries;
  }
}
