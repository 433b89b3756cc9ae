package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.List;
import org.placewright.machine.Machine;
import org.placewright.planning.start.tasks.Points;
import org.placewright.planning.start.tasks.Stop;
import org.placewright.planning.start.tasks.Task;
import org.placewright.planning.start.tasks.Visit;
import org.placewright.planning.start.tasks.WorkOrder;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;
import org.placewright.support.Budget;

/**
 * The generalized tour: one node, that is one spindle, for each placement. The graph is never
 * built; direct costs are worked out for the few edges that the search looks at.
 *
 * <p>A spindle carries one part, so a tour is of use only if its spindles do not repeat within a
 * load. The sites of each nozzle are therefore toured first and dealt to the spindles in turn. Then
 * placements trade nodes wherever that shortens the tour.
 */
final class GroupTour {
  private static final int MOST_KICKS = 200;
  private static final int TRADING_PASSES = 2;
  private static final int TRADING_RANGE = 8;

  private final Machine machine;
  private final List<Visit> visits;

  private GroupTour(Machine machine, List<Visit> visits) {
    this.machine = machine;
    this.visits = visits;
  }

  /** Each nozzle's tasks in the order of a short tour of their sites. */
  static List<Task> siteOrder(Machine machine, List<Task> tasks, Budget budget, long seed) {
    List<Task> order = new ArrayList<>();
    for (List<Task> group : Task.groups(tasks, Task::nozzle)) {
      Sites sites = Points.sites(group.stream().map(Task::site).toList(), machine);
      for (int site : Tours.kicked(sites, budget, seed, Math.min(group.size(), MOST_KICKS))) {
        order.add(group.get(site));
      }
    }
    return order;
  }

  static List<Visit> of(
      Machine machine, List<Task> siteOrder, WorkOrder rules, List<String> permanent) {
    GroupTour tour = new GroupTour(machine, Dealer.deal(machine, siteOrder, rules, permanent));
    int size = tour.visits.size();
    for (int pass = 0; pass < TRADING_PASSES; pass++) {
      for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < Math.min(size, i + TRADING_RANGE); j++) {
          if (tour.mayTrade(tour.visits.get(i), tour.visits.get(j), rules)) {
            tour.tradeIfShorter(i, j);
          }
        }
      }
    }
    return tour.visits;
  }

  private boolean mayTrade(Visit one, Visit other, WorkOrder rules) {
    return one.task().nozzle().equals(other.task().nozzle())
        && one.task().spindles().get(other.spindle())
        && other.task().spindles().get(one.spindle())
        && rules.isFree(one.task().id())
        && rules.isFree(other.task().id());
  }

  private void tradeIfShorter(int i, int j) {
    Visit one = visits.get(i);
    Visit other = visits.get(j);
    double before = edgesAt(i, j);
    visits.set(i, new Visit(other.task(), one.spindle()));
    visits.set(j, new Visit(one.task(), other.spindle()));
    if (edgesAt(i, j) >= before) {
      visits.set(i, one);
      visits.set(j, other);
    }
  }

  private double edgesAt(int i, int j) {
    return edge(i - 1) + edge(i) + (j == i + 1 ? 0 : edge(j - 1)) + edge(j);
  }

  private double edge(int from) {
    int size = visits.size();
    Stop next = visits.get((from + 1) % size).atSite(machine);
    return visits.get((from + size) % size).atSite(machine).timeTo(next, machine);
  }
}
