package org.placewright.motion;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.Point;

/**
 * Where a cycle's seconds go; the six parts add up to the cycle time.
 *
 * @param travel the gantry moving
 * @param pick with lifts
 * @param place with discards
 * @param waiting the gantry standing while a revolver, spindle, feeder, bank or table gets ready
 */
public record TimeBreakdown(
    double travel,
    double pick,
    double place,
    double inspect,
    double nozzleChanges,
    double waiting) {

  public static TimeBreakdown of(Plan plan) {
    List<Stop> stops = Scheduler.stops(plan.machine(), plan.board(), plan.sequence());
    Map<Action.Kind, Double> dwell = new EnumMap<>(Action.Kind.class);
    double travel = 0;
    double waiting = 0;
    Point at = plan.machine().gantry().home();
    double free = 0;
    for (int i = 0; i < plan.steps().size(); i++) {
      Step step = plan.steps().get(i);
      double gap = step.start() - free;
      double move = plan.machine().gantryTime(at, step.gantry(), stops.get(i + 1).speed());
      travel += Math.min(move, gap);
      waiting += Math.max(0, gap - move);
      dwell.merge(step.action().kind(), step.end() - step.start(), Double::sum);
      at = step.gantry();
      free = step.end();
    }
    return new TimeBreakdown(
        travel,
        dwell.getOrDefault(Action.Kind.PICK, 0.0) + dwell.getOrDefault(Action.Kind.LIFT, 0.0),
        dwell.getOrDefault(Action.Kind.PLACE, 0.0) + dwell.getOrDefault(Action.Kind.DISCARD, 0.0),
        dwell.getOrDefault(Action.Kind.INSPECT, 0.0),
        dwell.getOrDefault(Action.Kind.CHANGE, 0.0),
        waiting);
  }

  public double total() {
    return travel + pick + place + inspect + nozzleChanges + waiting;
  }
}
