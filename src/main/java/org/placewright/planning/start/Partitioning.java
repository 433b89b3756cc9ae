package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.placewright.board.Board;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.Strategy;
import org.placewright.planning.start.tasks.PermanentNozzles;
import org.placewright.planning.start.tasks.Reach;
import org.placewright.planning.start.tasks.SequenceWriter;
import org.placewright.planning.start.tasks.Task;
import org.placewright.planning.start.tasks.Visit;
import org.placewright.planning.start.tasks.WorkOrder;
import org.placewright.routing.TourPartition;
import org.placewright.support.Budget;

/** Iterated tour partitioning: one generalized tour of the board, cut into trips. */
public final class Partitioning {

  /** A constructed order. */
  public static final class Result {
    private final Board board;
    private final Machine machine;
    private final Sequence sequence;
    private final double slack;

    private Result(Board board, Machine machine, Sequence sequence, double slack) {
      this.board = board;
      this.machine = machine;
      this.sequence = sequence;
      this.slack = slack;
    }

    public Sequence sequence() {
      return sequence;
    }

    /**
     * Worked out on each call. The network's costs leave out the way home, feeder advance and the
     * like, so the upper bound is the greedy cycle time plus the theorem's margin over the cuts
     * chosen.
     */
    public PartitionBounds bounds() {
      double cycle = Scheduler.greedy(machine, board, sequence).cycleTime();
      return new PartitionBounds(TourBound.seconds(board, machine), true, cycle + slack);
    }
  }

  private Partitioning() {}

  /**
   * Refuses what {@link FeederLayout#initial} refuses. Leaves the board's removals alone.
   *
   * @param strategy one of the three forms; any other stands for the most general, waiting cost
   * @param budget only ever cuts the tour's polishing short; construction does not use it up
   */
  public static Result sequence(
      Board board, Machine machine, Strategy strategy, Budget budget, long seed) {
    if (board.placements().isEmpty()) {
      return new Result(board, machine, Baseline.sequence(board, machine), 0);
    }
    List<Feeder> feeders = FeederLayout.initial(board, machine);
    List<Task> tasks = Task.of(board, machine, feeders);
    List<String> permanent = PermanentNozzles.forTasks(machine, tasks).orElseThrow();
    WorkOrder rules = new WorkOrder(board, machine);
    List<Visit> tour =
        GroupTour.of(machine, GroupTour.siteOrder(machine, tasks, budget, seed), rules, permanent);
    boolean waiting = strategy != Strategy.FULL_LOAD && strategy != Strategy.PARTIAL_LOAD;
    TripCosts costs = new TripCosts(machine, tour, permanent, waiting, !rules.hasRules());
    TourPartition partition = new TourPartition(tour.size(), costs::from);
    TourPartition.Cuts cuts =
        strategy == Strategy.FULL_LOAD ? partition.fullLoad() : partition.partialLoad();
    List<List<Visit>> trips = cuts.of(tour);
    SequenceWriter writer = new SequenceWriter(machine, firstNozzles(machine, trips, permanent));
    for (int trip = 0; trip < trips.size(); trip++) {
      write(machine, trips.get(trip), costs.loading(cuts.starts().get(trip)), writer);
    }
    double slack = Math.max(0, cuts.upperBound() - cuts.cost());
    return new Result(board, machine, writer.park(feeders), slack);
  }

  private static void write(
      Machine machine, List<Visit> trip, Loading loading, SequenceWriter writer) {
    writer.dress(trip);
    trip.forEach(loading::add);
    loading.steps().forEach(writer::pick);
    if (machine.camera().isPresent()) {
      trip.forEach(writer::inspect);
    }
    trip.forEach(writer::place);
  }

  /** Each spindle starts with the nozzle that it needs first, while the stock lasts. */
  private static List<String> firstNozzles(
      Machine machine, List<List<Visit>> trips, List<String> permanent) {
    List<String> worn = new ArrayList<>(permanent);
    List<Visit> visits = trips.stream().flatMap(List::stream).toList();
    List<Visit> wishes = new ArrayList<>(visits);
    Reach.changing(machine).stream().forEach(s -> wishes.add(new Visit(visits.get(0).task(), s)));
    for (Visit wish : wishes) {
      String nozzle = wish.task().nozzle();
      if (worn.get(wish.spindle() - 1).isEmpty()
          && Collections.frequency(worn, nozzle) < machine.nozzlesAvailable(nozzle)) {
        worn.set(wish.spindle() - 1, nozzle);
      }
    }
    return worn;
  }
}
