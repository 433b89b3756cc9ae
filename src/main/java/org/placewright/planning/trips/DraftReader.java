package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Sequence;

/**
 * Reads an order of actions into a draft. Actions on parts that are not in the job are passed over.
 */
public final class DraftReader {
  private final Job job;
  private final List<int[]> layouts = new ArrayList<>();
  private final Map<List<String>, Integer> layoutNumbers = new HashMap<>();
  private final List<List<Cell>> trips = new ArrayList<>();
  private final List<Integer> tripLayouts = new ArrayList<>();

  /** A placement with the moments, counted in actions, of its three phases. */
  private record Cell(
      int placement, int spindle, Source source, int picked, int inspected, int placed) {}

  private DraftReader(Job job) {
    this.job = job;
  }

  /**
   * Returns the timed draft.
   *
   * @param sequence must place every placement of the job
   * @param startNozzles what the head wears now; it ends with the sequence's set-up
   */
  public static Draft read(Job job, Sequence sequence, List<String> startNozzles) {
    DraftReader reader = new DraftReader(job);
    int start = reader.layout(startNozzles);
    int end = reader.layout(sequence.setup().nozzles());
    reader.cutIntoTrips(sequence);
    Draft draft =
        Draft.empty(job, new Layouts(job, reader.layouts), start, end, reader.trips.size());
    reader.fill(draft);
    draft.keep();
    return draft;
  }

  /** Every nozzle that a sequence wears at some time. */
  public static List<String> nozzlesIn(Sequence sequence) {
    return Stream.concat(
            sequence.setup().nozzles().stream(), sequence.actions().stream().map(Action::nozzle))
        .distinct()
        .toList();
  }

  private void cutIntoTrips(Sequence sequence) {
    List<String> nozzles = new ArrayList<>(sequence.setup().nozzles());
    int layout = layout(nozzles);
    Source[] sources = new Source[job.spindles];
    int[] picked = new int[job.spindles];
    int[] inspected = new int[job.spindles];
    int moment = 0;
    for (Action action : sequence.actions()) {
      int spindle = action.spindle() - 1;
      for (Pick pick : action.picks()) {
        sources[pick.spindle() - 1] = Source.of(pick);
        picked[pick.spindle() - 1] = moment++;
      }
      if (action.kind() == Action.Kind.INSPECT) {
        inspected[spindle] = moment++;
      } else if (action.kind() == Action.Kind.CHANGE) {
        nozzles.set(spindle, action.nozzle());
        layout = layout(nozzles);
      } else if (action.kind() == Action.Kind.PLACE && job.placement(action.ref()) >= 0) {
        append(
            new Cell(
                job.placement(action.ref()),
                spindle,
                sources[spindle],
                picked[spindle],
                inspected[spindle],
                moment++),
            layout);
      }
    }
  }

  private void append(Cell cell, int layout) {
    int last = trips.size() - 1;
    if (last < 0
        || tripLayouts.get(last) != layout
        || trips.get(last).get(0).placed() < cell.picked()) {
      trips.add(new ArrayList<>());
      tripLayouts.add(layout);
    }
    trips.get(trips.size() - 1).add(cell);
  }

  private void fill(Draft draft) {
    Trips built = draft.trips;
    List<Cell> withoutFeeder = new ArrayList<>();
    for (int index = 0; index < trips.size(); index++) {
      int trip = built.open(built.previous(built.end), tripLayouts.get(index));
      List<Cell> cells = trips.get(index);
      for (Cell cell : cells) {
        built.add(trip, cell.spindle(), cell.placement());
        int feeder = draft.rack.occupant(job.points.slot(cell.source()));
        if (feeder >= 0 && job.supply.partIn(feeder) == job.supply.partOf(cell.placement())) {
          draft.rack.assign(cell.placement(), feeder);
        } else {
          withoutFeeder.add(cell);
        }
      }
      sort(built, trip, Trips.PICKING, cells, Comparator.comparingInt(Cell::picked));
      if (job.inspects) {
        sort(built, trip, Trips.INSPECTING, cells, Comparator.comparingInt(Cell::inspected));
      }
    }
    withoutFeeder.forEach(
        cell -> draft.rack.assign(cell.placement(), standIn(draft, cell.placement())));
  }

  /** Another feeder of a part whose own is gone; one with stock left, if there is any. */
  private int standIn(Draft draft, int placement) {
    return Arrays.stream(job.supply.feedersOf(job.supply.partOf(placement)))
        .boxed()
        .min(
            Comparator.comparingInt(
                feeder -> job.supply.isPocket(feeder) ? draft.rack.uses(feeder) : 0))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no feeder is left for " + job.task.placements().get(placement).ref()));
  }

  private static void sort(
      Trips built, int trip, int phase, List<Cell> cells, Comparator<Cell> order) {
    int position = 0;
    for (Cell cell : cells.stream().sorted(order).toList()) {
      built.shift(trip, phase, built.positionOf(trip, phase, cell.spindle()), position++);
    }
  }

  private int layout(List<String> nozzles) {
    return layoutNumbers.computeIfAbsent(
        List.copyOf(nozzles),
        names -> {
          layouts.add(names.stream().mapToInt(job::nozzle).toArray());
          return layouts.size() - 1;
        });
  }
}
