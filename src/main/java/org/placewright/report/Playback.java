package org.placewright.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.motion.TripNumbers;
import org.placewright.support.Decimals;
import org.placewright.support.Spelling;

/** One cycle to play in the machine view, with a timeline of each body. */
public record Playback(Scene scene, List<Stop> stops, List<Track> tracks) implements Block {
  /**
   * A step of the plan.
   *
   * @param refs the part that each of {@code spindles} handles
   * @param detail the feeders of a pick, or the nozzle of a change
   */
  public record Stop(
      String kind,
      double start,
      double end,
      int trip,
      List<Integer> spindles,
      List<String> refs,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String detail) {}

  /**
   * One body's moves, in order.
   *
   * @param body gantry, revolver, bank or table
   * @param eased whether it accelerates
   */
  public record Track(String body, String name, boolean eased, List<Move> moves) {}

  /** A move that ends at (x, y); a revolver's x is the number of steps turned since home. */
  public record Move(double start, double end, double x, double y) {}

  public static Playback of(Plan plan) {
    int[] trips = TripNumbers.ofEachStep(plan);
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < trips.length; i++) {
      stops.add(stop(plan.steps().get(i), trips[i]));
    }
    return new Playback(Scene.of(plan), stops, Tracks.of(plan));
  }

  private static Stop stop(Step step, int trip) {
    Action action = step.action();
    List<Pick> picks = action.picks();
    boolean pick = action.kind() == Action.Kind.PICK;
    return new Stop(
        Spelling.of(action.kind()),
        Decimals.round(step.start(), 6),
        Decimals.round(step.end(), 6),
        trip,
        pick ? picks.stream().map(Pick::spindle).toList() : List.of(action.spindle()),
        pick ? picks.stream().map(Pick::ref).toList() : List.of(action.ref()),
        pick
            ? String.join(", ", picks.stream().map(one -> one.bank() + " " + one.slot()).toList())
            : action.nozzle());
  }
}
