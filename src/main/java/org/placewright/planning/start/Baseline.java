package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.motion.Sequence;
import org.placewright.planning.start.tasks.PermanentNozzles;
import org.placewright.planning.start.tasks.Points;
import org.placewright.planning.start.tasks.Reach;
import org.placewright.planning.start.tasks.SequenceWriter;
import org.placewright.planning.start.tasks.Stop;
import org.placewright.planning.start.tasks.Task;
import org.placewright.planning.start.tasks.TaskQueue;
import org.placewright.planning.start.tasks.TaskTree;
import org.placewright.planning.start.tasks.Visit;
import org.placewright.planning.start.tasks.WorkOrder;
import org.placewright.routing.ShortPath;
import org.placewright.routing.Sites;
import org.placewright.routing.Tours;

/** The greedy order that OpenPnP follows, on the feeders of {@link FeederLayout}. */
public final class Baseline {
  private final Machine machine;
  private final BitSet changing;
  private final List<String> permanent;
  private final Map<String, TaskTree> trees = new HashMap<>();
  private final TaskQueue queue;
  private final SequenceWriter writer;
  private Stop at;

  private Baseline(Board board, Machine machine, List<Task> tasks) {
    this.machine = machine;
    changing = Reach.changing(machine);
    permanent = PermanentNozzles.forTasks(machine, tasks).orElseThrow();
    List<Task> order = new ArrayList<>();
    for (List<Task> group : Task.groups(tasks, Task::nozzle)) {
      trees.put(group.get(0).nozzle(), new TaskTree(machine, group));
      order.addAll(byFeeder(group));
    }
    queue = new TaskQueue(order, new WorkOrder(board, machine), t -> tree(t).setOpen(t, true));
    writer = new SequenceWriter(machine, firstNozzles(order));
    at = new Stop(machine.gantry().home(), 1);
  }

  /** Refuses what {@link FeederLayout#initial} refuses. Leaves the board's removals alone. */
  public static Sequence sequence(Board board, Machine machine) {
    List<Feeder> feeders = FeederLayout.initial(board, machine);
    Baseline baseline = new Baseline(board, machine, Task.of(board, machine, feeders));
    while (!baseline.queue.isEmpty()) {
      baseline.run(baseline.nextTrip());
    }
    return baseline.writer.park(feeders);
  }

  /** Tours the feeders, and each feeder's placements. */
  private List<Task> byFeeder(List<Task> tasks) {
    List<List<Task>> feeders = Task.groups(tasks, task -> task.placement().part().id());
    return toured(feeders, feeder -> feeder.get(0).source().at()).stream()
        .flatMap(feeder -> toured(feeder, Task::site).stream())
        .toList();
  }

  private <T> List<T> toured(List<T> items, Function<T, Point> position) {
    Sites sites = Points.sites(items.stream().map(position).toList(), machine);
    return Arrays.stream(Tours.quick(sites)).mapToObj(items::get).toList();
  }

  /** The head starts out dressed for the first placements of the list. */
  private List<String> firstNozzles(List<Task> order) {
    List<String> worn = new ArrayList<>(permanent);
    int next = 0;
    for (int spindle : changing.stream().toArray()) {
      for (int tried = 0; tried < order.size() && worn.get(spindle - 1).isEmpty(); tried++) {
        String nozzle = order.get(next++ % order.size()).nozzle();
        if (inStock(nozzle, worn)) {
          worn.set(spindle - 1, nozzle);
        }
      }
    }
    return worn;
  }

  private List<Visit> nextTrip() {
    List<Visit> trip = new ArrayList<>();
    List<String> worn = new ArrayList<>(writer.worn());
    BitSet empty = (BitSet) changing.clone();
    for (int spindle = 1; spindle <= worn.size(); spindle++) {
      Optional<Task> task = fitting(spindle, worn.get(spindle - 1), trip);
      if (task.isPresent()) {
        take(new Visit(task.get(), spindle), trip);
        empty.clear(spindle);
      }
    }
    for (int spindle : empty.stream().toArray()) {
      Optional<Task> task = queue.first(spindle, nozzle -> inStock(nozzle, worn));
      if (task.isPresent()) {
        worn.set(spindle - 1, task.get().nozzle());
        take(new Visit(task.get(), spindle), trip);
      }
    }
    if (trip.isEmpty()) {
      take(queue.firstAfterHandOver(machine, permanent), trip);
    }
    return trip;
  }

  private Optional<Task> fitting(int spindle, String nozzle, List<Visit> trip) {
    TaskTree tree = trees.get(nozzle);
    if (tree == null || trip.isEmpty()) {
      return queue.first(spindle, nozzle);
    }
    Point offset = machine.head().offset(spindle);
    return tree.nearest(
        spindle,
        mean(trip, visit -> visit.gantryAtPick(machine)).plus(offset),
        mean(trip, visit -> visit.gantryAtSite(machine)).plus(offset));
  }

  private void take(Visit visit, List<Visit> trip) {
    queue.take(visit.task());
    tree(visit.task()).setOpen(visit.task(), false);
    trip.add(visit);
  }

  private void run(List<Visit> trip) {
    if (writer.dress(trip)) {
      at = new Stop(machine.changer().orElseThrow().at(), 0);
    }
    Point picks = mean(trip, visit -> visit.gantryAtPick(machine));
    Point sites = mean(trip, visit -> visit.gantryAtSite(machine));
    Optional<Point> camera = machine.camera().map(Station::at);
    phase(trip, visit -> visit.gantryAtPick(machine), camera.orElse(sites))
        .forEach(visit -> writer.pick(List.of(visit)));
    if (camera.isPresent()) {
      phase(trip, visit -> machine.gantryFor(visit.spindle(), camera.get()), sites)
          .forEach(writer::inspect);
    }
    phase(trip, visit -> visit.gantryAtSite(machine), picks).forEach(writer::place);
    trip.forEach(visit -> queue.placed(visit.task()));
  }

  /** Orders one phase of a trip from where the head is toward the next phase, and moves on. */
  private List<Visit> phase(List<Visit> trip, Function<Visit, Point> gantry, Point toward) {
    List<Stop> stops = new ArrayList<>();
    trip.forEach(visit -> stops.add(new Stop(gantry.apply(visit), visit.spindle())));
    stops.add(at);
    stops.add(new Stop(toward, 0));
    int[] order =
        ShortPath.through(trip.size(), (a, b) -> stops.get(a).timeTo(stops.get(b), machine));
    at = stops.get(order[order.length - 1]);
    return Arrays.stream(order).mapToObj(trip::get).toList();
  }

  private boolean inStock(String nozzle, List<String> worn) {
    return Collections.frequency(worn, nozzle) < machine.nozzlesAvailable(nozzle);
  }

  private TaskTree tree(Task task) {
    return Objects.requireNonNull(trees.get(task.nozzle()));
  }

  private static Point mean(List<Visit> trip, Function<Visit, Point> position) {
    return Point.mean(trip.stream().map(position).toList());
  }
}
