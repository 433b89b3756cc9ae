package org.placewright.planning.start.tasks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;

/** Turns trips into actions, changing nozzles as they need and never exceeding the stock. */
public final class SequenceWriter {
  private final Machine machine;
  private final BitSet changing;
  private final List<String> first;
  private final List<String> worn;
  private final List<Action> actions = new ArrayList<>();

  public SequenceWriter(Machine machine, List<String> nozzles) {
    this.machine = machine;
    changing = Reach.changing(machine);
    first = List.copyOf(nozzles);
    worn = new ArrayList<>(nozzles);
  }

  /** What each spindle wears now. */
  public List<String> worn() {
    return Collections.unmodifiableList(worn);
  }

  /** Puts on the nozzles for a trip, and tells whether that took any change. */
  public boolean dress(List<Visit> trip) {
    Map<Integer, String> wanted = new TreeMap<>();
    trip.forEach(visit -> wanted.put(visit.spindle(), visit.task().nozzle()));
    int before = actions.size();
    wear(wanted);
    return actions.size() > before;
  }

  /** Visits in one step must be over their feeders together. */
  public void pick(List<Visit> step) {
    List<Pick> picks = new ArrayList<>();
    for (Visit visit : step) {
      Source source = visit.task().source();
      picks.add(new Pick(visit.spindle(), visit.task().ref(), source.name(), source.slot()));
    }
    actions.add(Action.pick(picks));
  }

  public void inspect(Visit visit) {
    actions.add(Action.inspect(visit.spindle(), visit.task().ref()));
  }

  public void place(Visit visit) {
    actions.add(Action.place(visit.spindle(), visit.task().ref()));
  }

  public Sequence park(List<Feeder> feeders) {
    Map<Integer, String> wanted = new TreeMap<>();
    first.forEach(nozzle -> wanted.put(wanted.size() + 1, nozzle));
    wear(wanted);
    actions.add(Action.PARK);
    return new Sequence(new Setup(feeders, first), actions);
  }

  private void wear(Map<Integer, String> wanted) {
    List<Integer> pending = new ArrayList<>(wanted.keySet());
    pending.removeIf(spindle -> worn.get(spindle - 1).equals(wanted.get(spindle)));
    while (!pending.isEmpty()) {
      int spindle =
          pending.stream()
              .filter(candidate -> inStock(wanted.getOrDefault(candidate, "")))
              .findFirst()
              .orElse(pending.get(0));
      String nozzle = wanted.getOrDefault(spindle, "");
      if (inStock(nozzle)) {
        change(spindle, nozzle);
      } else {
        change(idleWearer(nozzle, wanted), "");
      }
      pending.removeIf(done -> worn.get(done - 1).equals(wanted.get(done)));
    }
  }

  private int idleWearer(String nozzle, Map<Integer, String> wanted) {
    return changing.stream()
        .filter(spindle -> worn.get(spindle - 1).equals(nozzle))
        .filter(spindle -> !nozzle.equals(wanted.get(spindle)))
        .findFirst()
        .orElseThrow();
  }

  private boolean inStock(String nozzle) {
    return nozzle.isEmpty()
        || Collections.frequency(worn, nozzle) < machine.nozzlesAvailable(nozzle);
  }

  private void change(int spindle, String nozzle) {
    worn.set(spindle - 1, nozzle);
    actions.add(Action.change(spindle, nozzle));
  }
}
