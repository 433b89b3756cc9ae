package org.placewright.planning.bound;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.machine.Region;
import org.placewright.machine.Station;

/** Times that a machine cannot beat, whichever spindles and offsets a plan chooses. */
final class LeastTimes {
  /** Positions this close may count as the same in a valid plan. */
  static final double SAME_PLACE = 4e-3;

  private final Machine machine;
  private final Metric metric;
  private final Region spindles;
  private final List<Point> spindleGaps;

  LeastTimes(Machine machine) {
    this.machine = machine;
    metric = machine.metric() == Metric.MANHATTAN ? Metric.MANHATTAN : Metric.TCHEBYCHEV;
    List<Point> offsets = machine.head().offsets();
    spindles = Region.around(offsets);
    Set<Point> gaps = new LinkedHashSet<>();
    for (int i = 0; i < offsets.size(); i++) {
      for (int j = 0; j < offsets.size(); j++) {
        if (i != j) {
          gaps.add(offsets.get(i).minus(offsets.get(j)));
        }
      }
    }
    spindleGaps = List.copyOf(gaps);
  }

  /** Every displacement from one spindle to another. */
  List<Point> spindleGaps() {
    return spindleGaps;
  }

  Region region(List<Point> points, Body carrier) {
    return Region.around(points).workedOn(carrier, spindles);
  }

  Region region(Bank bank) {
    return region(List.of(bank.pickPoint(1), bank.pickPoint(bank.slots())), bank.body());
  }

  Region region(Station station) {
    return region(List.of(station.at()), Body.FIXED);
  }

  Region region(Placement site) {
    return region(List.of(machine.table().origin().plus(site.position())), machine.table().body());
  }

  double between(Region from, Region to) {
    Point gap = from.gapTo(to);
    return gantry(gap.x(), gap.y());
  }

  double toNearest(Region from, List<Region> targets) {
    double least = Double.POSITIVE_INFINITY;
    for (Region target : targets) {
      least = Math.min(least, between(from, target));
    }
    return least;
  }

  /** Seconds for the head to move by (dx, dy) relative to a carrier, which may come to meet it. */
  DoubleBinaryOperator relativeTo(Body carrier) {
    if (!carrier.moves()) {
      return this::gantry;
    }
    Body arm = machine.gantry().body();
    Body both = new Body(together(arm.x(), carrier.x()), together(arm.y(), carrier.y()));
    return (dx, dy) -> Metric.TCHEBYCHEV.time(both, beyondRounding(dx), beyondRounding(dy));
  }

  /** Seconds to bring another spindle over the same point of a carrier; 0 with one spindle. */
  double spindleSwap(Body carrier) {
    DoubleBinaryOperator move = relativeTo(carrier);
    double least =
        spindleGaps.stream()
            .mapToDouble(gap -> move.applyAsDouble(gap.x(), gap.y()))
            .min()
            .orElse(0);
    return Math.max(least, index());
  }

  /** Seconds between steps on two different spindles. */
  double index() {
    return machine.head().spindles() > 1 ? machine.head().indexTime(1, 2) : 0;
  }

  private double gantry(double dx, double dy) {
    double travel = metric.time(machine.gantry().body(), beyondRounding(dx), beyondRounding(dy));
    return travel == 0 ? 0 : travel + machine.gantry().startDelay();
  }

  /** Two motions added together stay within the sums of their limits. */
  private static Axis together(Axis arm, Axis carrier) {
    return carrier.moves()
        ? new Axis(arm.speed() + carrier.speed(), arm.accel() + carrier.accel(), 0, 0)
        : arm;
  }

  private static double beyondRounding(double distance) {
    return Math.abs(distance) < SAME_PLACE ? 0 : distance;
  }
}
