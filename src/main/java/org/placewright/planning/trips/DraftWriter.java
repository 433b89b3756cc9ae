package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;

/** Writes a draft out as a set-up and an order of actions. */
public final class DraftWriter {
  private final Draft draft;
  private final Job job;
  private final Trips trips;
  private final List<Action> actions = new ArrayList<>();

  private DraftWriter(Draft draft) {
    this.draft = draft;
    job = draft.job;
    trips = draft.trips;
  }

  /** Movable feeders that nothing is picked from are left out of the set-up. */
  public static Sequence write(Draft draft) {
    DraftWriter writer = new DraftWriter(draft);
    Trips trips = draft.trips;
    for (int trip = trips.next(trips.start); trip != trips.end; trip = trips.next(trip)) {
      writer.change(trip);
      writer.pick(trip);
      writer.deliver(trip);
    }
    writer.change(trips.end);
    writer.actions.add(Action.PARK);
    return new Sequence(writer.setup(), writer.actions);
  }

  private void change(int trip) {
    for (Layouts.Change change :
        draft.layouts.changes(trips.layout(trips.previous(trip)), trips.layout(trip))) {
      actions.add(Action.change(change.spindle() + 1, job.nozzleName(change.nozzle())));
    }
  }

  private void pick(int trip) {
    List<Pick> gang = new ArrayList<>();
    int lastSlot = Trips.NONE;
    int lastSpindle = Trips.NONE;
    for (int position = 0; position < trips.load(trip); position++) {
      int spindle = trips.spindleAt(trip, Trips.PICKING, position);
      int slot = trips.point(trip, Trips.PICKING, spindle);
      if (position > 0 && !job.stops.together(lastSlot, lastSpindle, slot, spindle)) {
        actions.add(Action.pick(gang));
        gang.clear();
      }
      Source source = job.points.source(slot);
      gang.add(new Pick(spindle + 1, ref(trip, spindle), source.bank(), source.slot()));
      lastSlot = slot;
      lastSpindle = spindle;
    }
    actions.add(Action.pick(gang));
  }

  private void deliver(int trip) {
    for (int position = 0; job.inspects && position < trips.load(trip); position++) {
      int spindle = trips.spindleAt(trip, Trips.INSPECTING, position);
      actions.add(Action.inspect(spindle + 1, ref(trip, spindle)));
    }
    for (int position = 0; position < trips.load(trip); position++) {
      int spindle = trips.spindleAt(trip, Trips.PLACING, position);
      actions.add(Action.place(spindle + 1, ref(trip, spindle)));
    }
  }

  private Setup setup() {
    Set<Feeder> feeders = new LinkedHashSet<>();
    for (int feeder = 0; feeder < job.supply.feeders(); feeder++) {
      Feeder given = job.supply.given(feeder);
      if (!job.supply.isMovable(feeder)) {
        feeders.add(given);
      } else if (draft.rack.uses(feeder) > 0) {
        Source at = job.points.source(draft.rack.slotOf(feeder));
        feeders.add(new Feeder(given.part(), at.bank(), at.slot(), given.tapeWidth()));
      }
    }
    List<Feeder> inRackOrder =
        feeders.stream()
            .sorted(Comparator.comparingInt(feeder -> job.points.slot(Source.of(feeder))))
            .toList();
    int layout = trips.layout(trips.end);
    return new Setup(
        inRackOrder,
        IntStream.range(0, job.spindles)
            .mapToObj(spindle -> job.nozzleName(draft.layouts.nozzle(layout, spindle)))
            .toList());
  }

  private String ref(int trip, int spindle) {
    return job.task.placements().get(trips.cell(trip, spindle)).ref();
  }
}
