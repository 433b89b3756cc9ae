package org.placewright.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.motion.lp.LinearProgram;
import org.placewright.motion.lp.Solver;
import org.placewright.motion.lp.Sum;

/**
 * The linear program for the stops from {@code first}, inclusive, to {@code last}; earlier stops
 * are settled. Its variables are the gap before each stop, and each carrier offset that has room to
 * vary. Gaps rather than clock times keep every row local, so the simplex stays sparse.
 */
final class MotionProgram {
  /** A position or displacement whose coordinates may be variable. */
  private record Vector(Sum x, Sum y) {
    static Vector of(Point point) {
      return new Vector(Sum.ZERO.plus(point.x()), Sum.ZERO.plus(point.y()));
    }

    Vector minus(Vector other) {
      return new Vector(x.plus(-1, other.x), y.plus(-1, other.y));
    }

    Vector plus(Point point) {
      return new Vector(x.plus(point.x()), y.plus(point.y()));
    }
  }

  private final LinearProgram program = new LinearProgram();
  private final Machine machine;
  private final List<Stop> stops;
  private final Timeline settled;
  private final Timeline current;
  private final int first;
  private final List<Vector> offsets = new ArrayList<>();

  /** By stop from {@code first}: when it starts if every gap is at its least. */
  private final double[] soonest;

  /**
   * @param settled gives the times and offsets before {@code first}
   * @param current the schedule around which acceleration is made linear
   */
  MotionProgram(
      Machine machine, List<Stop> stops, int first, int last, Timeline settled, Timeline current) {
    this.machine = machine;
    this.stops = stops;
    this.first = first;
    this.settled = settled;
    this.current = current;
    soonest = new double[last - first];
    // The gap before stop k is its least value plus variable k - first.
    for (int k = first; k < last; k++) {
      program.addVariable(0, Double.POSITIVE_INFINITY, 1);
    }
    for (int k = first; k < last; k++) {
      addStop(k);
    }
  }

  /** The best offsets, by stop from {@code first}. */
  Optional<List<Point>> solve(Solver solver) {
    return solver
        .solve(program)
        .map(
            values ->
                offsets.stream()
                    .map(offset -> new Point(offset.x.valueAt(values), offset.y.valueAt(values)))
                    .toList());
  }

  private void addStop(int k) {
    Stop stop = stops.get(k);
    Point low = stop.lowest(machine.gantry().body());
    Point high = stop.highest(machine.gantry().body());
    offsets.add(new Vector(between(low.x(), high.x()), between(low.y(), high.y())));
    Vector move =
        offset(k).minus(offset(k - 1)).plus(stop.target().minus(stops.get(k - 1).target()));
    soonest[k - first] = soonestEnd(k - 1) + leastGap(k, move);
    if (!move.x.isConstant() || !move.y.isConstant()) {
      addGantryMove(k, move);
    }
    if (stop.carrier().moves()) {
      addCarrierMove(k);
    }
    for (Stop.Wait wait : stop.waits()) {
      if (soonest[k - first] - soonestEnd(wait.after()) < wait.seconds()) {
        program.requireNotNegative(timeBetween(wait.after(), k).plus(-wait.seconds()));
      }
    }
  }

  /** What the gap before a stop takes whatever the offsets; it spares the solver most pivots. */
  private double leastGap(int k, Vector move) {
    double dx = move.x.isConstant() ? move.x.constant() : 0;
    double dy = move.y.isConstant() ? move.y.constant() : 0;
    double gap = machine.gantryTime(dx, dy, stops.get(k).speed());
    for (Stop.Wait wait : stops.get(k).waits()) {
      if (wait.after() == k - 1) {
        gap = Math.max(gap, wait.seconds());
      }
    }
    return gap;
  }

  private void addGantryMove(int k, Vector move) {
    Point now = current.gantry(k).minus(current.gantry(k - 1));
    double gap = current.start(k) - current.end(k - 1);
    double delay = machine.gantry().startDelay();
    double speed = stops.get(k).speed();
    if (delay > 0 && machine.gantryTime(now.x(), now.y(), speed) == 0 && gap < 2 * delay) {
      // A standing gantry pays no start delay, and here that is worth more than moving.
      hold(move.x, now.x());
      hold(move.y, now.y());
    } else {
      Sum time = Sum.ZERO.plus(speed, timeBetween(k - 1, k).plus(-delay));
      addMove(machine.gantry().body(), move, time, now, (gap - delay) * speed);
    }
  }

  private void addCarrierMove(int k) {
    Stop stop = stops.get(k);
    int before = stop.carrierStop();
    addMove(
        stop.carrier(),
        offset(k).minus(before == 0 ? Vector.of(stop.carrierHome()) : offset(before)),
        timeBetween(before, k),
        current.offset(k).minus(current.carrierBefore(k)),
        current.start(k) - current.end(before));
  }

  /** Demands that the body can make the move in the time; "now" is in the current schedule. */
  private void addMove(Body body, Vector move, Sum time, Point moveNow, double timeNow) {
    boolean manhattan = machine.metric() == Metric.MANHATTAN;
    double timeX = timeNow;
    double timeY = timeNow;
    if (manhattan) {
      double slack = Math.max(0, timeNow - Metric.MANHATTAN.time(body, moveNow.x(), moveNow.y()));
      double shareX = move.x.isConstant() ? 0 : move.y.isConstant() ? 1 : 0.5;
      timeX = body.x().time(moveNow.x()) + slack * shareX;
      timeY = body.y().time(moveNow.y()) + slack * (1 - shareX);
    }
    List<Sum> needsX = axisTimes(body.x(), move.x, moveNow.x(), timeX);
    List<Sum> needsY = axisTimes(body.y(), move.y, moveNow.y(), timeY);
    if (manhattan) {
      for (Sum x : needsX) {
        needsY.forEach(y -> program.requireNotNegative(time.plus(-1, x).plus(-1, y)));
      }
    } else {
      needsX.forEach(x -> program.requireNotNegative(time.plus(-1, x)));
      needsY.forEach(y -> program.requireNotNegative(time.plus(-1, y)));
    }
  }

  /**
   * Sums whose greatest is the axis's time. With acceleration they come from the tangent to its
   * reach at the time it has now, and so never understate it.
   */
  private List<Sum> axisTimes(Axis axis, Sum distance, double distanceNow, double timeNow) {
    if (distance.isConstant()) {
      return List.of(Sum.ZERO.plus(axis.time(distance.constant())));
    }
    double speed = axis.speed();
    double ramps = 0;
    if (axis.accelerates() || !axis.moves()) {
      if (axis.reach(timeNow) < Axis.STANDSTILL) {
        hold(distance, distanceNow);
        return List.of(Sum.ZERO);
      }
      speed = Math.min(speed, axis.accel() * timeNow / 2);
      ramps = speed / axis.accel();
    }
    Sum base = Sum.ZERO.plus(ramps);
    return List.of(base.plus(1 / speed, distance), base.plus(-1 / speed, distance));
  }

  private void hold(Sum distance, double value) {
    program.requireNotNegative(distance.plus(-value));
    program.requireNotNegative(Sum.ZERO.plus(-1, distance).plus(value));
  }

  /** From the end of one stop to the start of a later one. */
  private Sum timeBetween(int before, int k) {
    return Sum.ofRange(Math.max(0, before + 1 - first), k + 1 - first)
        .plus(soonest[k - first] - soonestEnd(before));
  }

  private double soonestEnd(int k) {
    return k < first ? settled.end(k) : soonest[k - first] + stops.get(k).dwell();
  }

  private Vector offset(int k) {
    return k < first ? Vector.of(settled.offset(k)) : offsets.get(k - first);
  }

  private Sum between(double low, double high) {
    return low < high ? Sum.of(program.addVariable(low, high, 0)) : Sum.ZERO.plus(low);
  }
}
