package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.machine.Station;
import org.placewright.planning.start.tasks.Points;
import org.placewright.planning.start.tasks.Reach;
import org.placewright.routing.Sites;
import org.placewright.routing.TreeBound;

/**
 * The partitioning theorems' lower bound: the dwell, plus the larger of the tour and the mean
 * indirect cost. A 1-tree stands for the optimal tour, and every cost is the least over all
 * spindles, slots and carrier positions, so the bound holds for every plan.
 */
final class TourBound {

  /** The gantry positions from which a stop can be served. */
  private record Area(Point low, Point high) {}

  private final Machine machine;
  private final Metric metric;
  private final Area offsets;

  private TourBound(Machine machine) {
    this.machine = machine;
    // Coordinated moves do not obey the triangle inequality, but are never faster than these.
    metric = machine.metric() == Metric.MANHATTAN ? Metric.MANHATTAN : Metric.TCHEBYCHEV;
    offsets = around(machine.head().offsets());
  }

  static double seconds(Board board, Machine machine) {
    int parts = board.placements().size();
    if (parts == 0) {
      return 0;
    }
    Head head = machine.head();
    int pickSteps = head.gangPick() ? (parts - 1) / head.spindles() + 1 : parts;
    double dwell =
        pickSteps * head.pickTime()
            + parts * (head.placeTime() + machine.camera().map(Station::time).orElse(0.0));
    List<Point> sites = board.placements().stream().map(p -> Reach.site(machine, p)).toList();
    return dwell + new TourBound(machine).travel(sites);
  }

  private double travel(List<Point> sites) {
    List<Area> areas =
        sites.stream().map(site -> serving(List.of(site), machine.table().body())).toList();
    Point slack = areas.get(0).high().minus(areas.get(0).low());
    Sites groups =
        Points.sites(sites, (dx, dy) -> time(Math.abs(dx) - slack.x(), Math.abs(dy) - slack.y()));
    Area home = around(List.of(machine.gantry().home()));
    double tour = TreeBound.ofTour(groups, site -> time(home, areas.get(site)));
    List<Area> depots = depots();
    double meanIndirect =
        areas.stream()
            .mapToDouble(
                site -> depots.stream().mapToDouble(d -> 2 * time(d, site)).min().orElse(0))
            .average()
            .orElse(0);
    return Math.max(tour, meanIndirect);
  }

  private List<Area> depots() {
    List<Area> depots = new ArrayList<>();
    for (Bank bank : machine.banks()) {
      depots.add(serving(List.of(bank.pickPoint(1), bank.pickPoint(bank.slots())), bank.body()));
    }
    machine.trays().forEach(tray -> depots.add(serving(tray.pockets(), Body.FIXED)));
    return depots;
  }

  private Area serving(List<Point> points, Body carrier) {
    Area area = around(points);
    return new Area(
        area.low().minus(offsets.high()).plus(new Point(carrier.x().min(), carrier.y().min())),
        area.high().minus(offsets.low()).plus(new Point(carrier.x().max(), carrier.y().max())));
  }

  private static Area around(List<Point> points) {
    return new Area(
        new Point(least(points, Point::x), least(points, Point::y)),
        new Point(-least(points, point -> -point.x()), -least(points, point -> -point.y())));
  }

  private static double least(List<Point> points, ToDoubleFunction<Point> coordinate) {
    return points.stream().mapToDouble(coordinate).min().orElse(0);
  }

  private double time(Area a, Area b) {
    return time(
        Math.max(a.low().x() - b.high().x(), b.low().x() - a.high().x()),
        Math.max(a.low().y() - b.high().y(), b.low().y() - a.high().y()));
  }

  private double time(double gapX, double gapY) {
    return metric.time(machine.gantry().body(), Math.max(0, gapX), Math.max(0, gapY));
  }
}
