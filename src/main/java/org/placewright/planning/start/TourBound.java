package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.List;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.machine.Region;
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

  private final Machine machine;
  private final Metric metric;
  private final Region offsets;

  private TourBound(Machine machine) {
    this.machine = machine;
    // Coordinated moves do not obey the triangle inequality, but are never faster than these.
    metric = machine.metric() == Metric.MANHATTAN ? Metric.MANHATTAN : Metric.TCHEBYCHEV;
    offsets = Region.around(machine.head().offsets());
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
    List<Region> areas =
        sites.stream().map(site -> serving(List.of(site), machine.table().body())).toList();
    Region first = areas.get(0);
    Point slack = new Point(first.right() - first.left(), first.top() - first.bottom());
    Sites groups =
        Points.sites(sites, (dx, dy) -> time(Math.abs(dx) - slack.x(), Math.abs(dy) - slack.y()));
    Region home = Region.around(List.of(machine.gantry().home()));
    double tour = TreeBound.ofTour(groups, site -> time(home, areas.get(site)));
    List<Region> depots = depots();
    double meanIndirect =
        areas.stream()
            .mapToDouble(
                site -> depots.stream().mapToDouble(d -> 2 * time(d, site)).min().orElse(0))
            .average()
            .orElse(0);
    return Math.max(tour, meanIndirect);
  }

  private List<Region> depots() {
    List<Region> depots = new ArrayList<>();
    for (Bank bank : machine.banks()) {
      depots.add(serving(List.of(bank.pickPoint(1), bank.pickPoint(bank.slots())), bank.body()));
    }
    machine.trays().forEach(tray -> depots.add(serving(tray.pockets(), Body.FIXED)));
    return depots;
  }

  private Region serving(List<Point> points, Body carrier) {
    return Region.around(points).workedOn(carrier, offsets);
  }

  private double time(Region one, Region other) {
    Point gap = one.gapTo(other);
    return time(gap.x(), gap.y());
  }

  private double time(double gapX, double gapY) {
    return metric.time(machine.gantry().body(), Math.max(0, gapX), Math.max(0, gapY));
  }
}
