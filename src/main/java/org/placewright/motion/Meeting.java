package org.placewright.motion;

import java.util.function.DoublePredicate;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;

/**
 * The gantry and a carrier on their way to one stop. Positions are the carrier's offsets.
 *
 * @param arm the offset that would bring the work to where the gantry stands
 * @param armFree when the gantry may set out
 * @param carrier the offset that the carrier has
 * @param carrierFree when the carrier may set out
 * @param ready the soonest start that head and feeders allow
 */
record Meeting(
    Machine machine,
    Stop stop,
    Point arm,
    double armFree,
    Point carrier,
    double carrierFree,
    double ready) {
  private static final int HALVINGS = 44;
  private static final double SAME_SECONDS = 1e-9;

  double startAt(Point offset) {
    return Math.max(armArrives(offset), restIsReady(offset));
  }

  /** The thesis's GREEDY: the soonest meeting, and among those the carrier's shortest move. */
  Point earliest() {
    Point stay = reachable(carrier);
    Point meetArm = reachable(arm);
    if (machine.metric() == Metric.TCHEBYCHEV) {
      return axisByAxis(stay);
    }
    // The best trade of carrier time for arm time moves one axis first, or both in step.
    Point first = along(stay, new Point(meetArm.x(), stay.y()), meetArm);
    Point second = along(stay, new Point(stay.x(), meetArm.y()), meetArm);
    Point best = sooner(first, second);
    return machine.metric() == Metric.MANHATTAN
        ? best
        : sooner(axisByAxis(stay), sooner(along(stay, stay, meetArm), best));
  }

  /** The nearest offset within the travel of both bodies. */
  Point reachable(Point offset) {
    Point low = stop.lowest(machine.gantry().body());
    Point high = stop.highest(machine.gantry().body());
    return new Point(clamp(offset.x(), low.x(), high.x()), clamp(offset.y(), low.y(), high.y()));
  }

  private Point sooner(Point preferred, Point other) {
    return startAt(other) < startAt(preferred) - SAME_SECONDS ? other : preferred;
  }

  private double armArrives(Point offset) {
    return armFree + machine.gantryTime(arm, offset, stop.speed());
  }

  private double restIsReady(Point offset) {
    return stop.carrier().moves()
        ? Math.max(ready, carrierFree + machine.carrierTime(stop.carrier(), carrier, offset))
        : ready;
  }

  /** Independent axes meet as soon as, on each, the two reaches overlap within the travel. */
  private Point axisByAxis(Point stay) {
    Body gantry = machine.gantry().body();
    Point toward = reachable(arm);
    double delay = machine.gantry().startDelay();
    double soonest =
        Math.max(
            restIsReady(stay),
            armFree
                + Metric.TCHEBYCHEV.time(gantry, toward.x() - arm.x(), toward.y() - arm.y())
                    / stop.speed()
                + (toward.distanceTo(arm) < Axis.STANDSTILL ? 0 : delay));
    DoublePredicate meet =
        time ->
            overlap(gantry.x(), stop.carrier().x(), arm.x() - carrier.x(), time)
                && overlap(gantry.y(), stop.carrier().y(), arm.y() - carrier.y(), time);
    double time = least(soonest, Math.max(soonest, startAt(stay)), meet);
    double reachX = armReach(gantry.x(), time);
    double reachY = armReach(gantry.y(), time);
    return reachable(
        new Point(
            clamp(stay.x(), arm.x() - reachX, arm.x() + reachX),
            clamp(stay.y(), arm.y() - reachY, arm.y() + reachY)));
  }

  private boolean overlap(Axis armAxis, Axis carrierAxis, double gap, double time) {
    return !carrierAxis.moves()
        || armReach(armAxis, time) + carrierAxis.reach(time - carrierFree) >= Math.abs(gap);
  }

  private double armReach(Axis axis, double time) {
    return axis.reach((time - armFree - machine.gantry().startDelay()) * stop.speed());
  }

  /** The first point of the path from-corner-to at which the arm is no longer the last to come. */
  private Point along(Point from, Point corner, Point to) {
    boolean beforeCorner = armArrives(corner) <= restIsReady(corner);
    Point start = beforeCorner ? from : corner;
    Point end = beforeCorner ? corner : to;
    if (start.equals(end)) {
      return start;
    }
    DoublePredicate armIsThere =
        share -> {
          Point offset = between(start, end, share);
          return armArrives(offset) <= restIsReady(offset);
        };
    return between(start, end, least(0, 1, armIsThere));
  }

  private static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** The least value in the range from which a condition holds; the upper end if it never does. */
  private static double least(double from, double to, DoublePredicate holds) {
    if (holds.test(from)) {
      return from;
    }
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value)) + 0.0; // never -0.0
  }
}
