package org.placewright.planning.rework;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;

/**
 * Cuts an order of chores into trips: changes, picks, the work on the board, then the bin. A
 * spindle that has placed its part may lift another on the same trip. A nozzle is changed only when
 * no spindle that could do the chore wears the right one.
 */
final class TripWriter {
  private record Visit(int chore, int spindle) {}

  private final Chores chores;
  private final Machine machine;
  private final List<String> worn;
  private final List<Action> actions = new ArrayList<>();
  private final List<Visit> trip = new ArrayList<>();
  private final BitSet used = new BitSet();
  private final BitSet lifting = new BitSet();
  private int lastSpindle;

  private TripWriter(Chores chores, List<String> nozzles) {
    this.chores = chores;
    machine = chores.machine;
    worn = new ArrayList<>(nozzles);
  }

  /**
   * The actions, which begin and end with these nozzles and do not park; absent if some chore finds
   * no spindle.
   */
  static Optional<List<Action>> write(Chores chores, List<Integer> order, List<String> nozzles) {
    TripWriter writer = new TripWriter(chores, nozzles);
    for (int chore : order) {
      if (chore == Chores.NEW_TRIP || !writer.take(chore)) {
        writer.endTrip();
        if (chore != Chores.NEW_TRIP && !writer.take(chore)) {
          return Optional.empty();
        }
      }
    }
    writer.endTrip();
    writer.restore(nozzles);
    return Optional.of(writer.actions);
  }

  private boolean take(int chore) {
    String nozzle = chores.nozzle(chore);
    IntPredicate fits = s -> chores.canDo(s, chore) && worn.get(s - 1).equals(nozzle);
    int spindle = next(s -> fits.test(s) && !(chores.isLift(chore) ? lifting : used).get(s));
    if (spindle == 0 && next(fits) == 0) {
      spindle = refit(chore);
    }
    if (spindle == 0) {
      return false;
    }
    trip.add(new Visit(chore, spindle));
    used.set(spindle);
    lifting.set(spindle, chores.isLift(chore));
    lastSpindle = spindle;
    return true;
  }

  /** Puts the chore's nozzle on an idle spindle, rather one whose own is worn twice; 0 if none. */
  private int refit(int chore) {
    String nozzle = chores.nozzle(chore);
    IntPredicate idle = s -> !used.get(s) && canChange(s);
    IntPredicate able = s -> idle.test(s) && chores.canDo(s, chore);
    int spare = next(s -> able.test(s) && Collections.frequency(worn, worn.get(s - 1)) > 1);
    int spindle = spare == 0 ? next(able) : spare;
    if (spindle != 0 && !inStock(nozzle)) {
      int holder = next(s -> idle.test(s) && worn.get(s - 1).equals(nozzle));
      if (holder == 0) {
        return 0;
      }
      change(holder, "");
    }
    if (spindle != 0) {
      change(spindle, nozzle);
    }
    return spindle;
  }

  private void endTrip() {
    List<Visit> loads = trip.stream().filter(visit -> !chores.isLift(visit.chore())).toList();
    List<Visit> picks = new ArrayList<>(loads);
    if (machine.head().kind() == Head.Kind.INLINE) {
      picks.sort(
          Comparator.comparing((Visit visit) -> chores.source(visit.chore()).bank())
              .thenComparingDouble(
                  v -> machine.gantryFor(v.spindle(), chores.otherEnd(v.chore())).x()));
    }
    for (Visit visit : picks) {
      Pick source = chores.source(visit.chore());
      actions.add(Action.pick(visit.spindle(), source.ref(), source.bank(), source.slot()));
    }
    if (machine.camera().isPresent()) {
      loads.forEach(visit -> actions.add(Action.inspect(visit.spindle(), ref(visit))));
    }
    for (Visit visit : trip) {
      actions.add(
          chores.isLift(visit.chore())
              ? Action.lift(visit.spindle(), ref(visit))
              : Action.place(visit.spindle(), ref(visit)));
    }
    trip.stream()
        .filter(visit -> chores.isLift(visit.chore()))
        .forEach(visit -> actions.add(Action.discard(visit.spindle(), ref(visit))));
    trip.clear();
    used.clear();
    lifting.clear();
  }

  /** When every missing nozzle is on another spindle, one spindle goes bare to free its own. */
  private void restore(List<String> nozzles) {
    IntPredicate wrong = s -> !worn.get(s - 1).equals(nozzles.get(s - 1));
    while (!worn.equals(nozzles)) {
      int spindle = next(s -> wrong.test(s) && inStock(nozzles.get(s - 1)));
      if (spindle == 0) {
        change(next(s -> wrong.test(s) && !worn.get(s - 1).isEmpty()), "");
      } else {
        change(spindle, nozzles.get(spindle - 1));
      }
    }
  }

  private void change(int spindle, String nozzle) {
    actions.add(Action.change(spindle, nozzle));
    worn.set(spindle - 1, nozzle);
  }

  private boolean inStock(String nozzle) {
    return nozzle.isEmpty()
        || Collections.frequency(worn, nozzle) < machine.nozzlesAvailable(nozzle);
  }

  private boolean canChange(int spindle) {
    return machine
        .changer()
        .filter(at -> machine.reaches(spindle, at.at(), Body.FIXED))
        .isPresent();
  }

  /** The first such spindle round the head from the one used last; 0 if there is none. */
  private int next(IntPredicate wanted) {
    for (int step = 0; step < worn.size(); step++) {
      int spindle = (lastSpindle + step) % worn.size() + 1;
      if (wanted.test(spindle)) {
        return spindle;
      }
    }
    return 0;
  }

  private String ref(Visit visit) {
    return chores.site(visit.chore()).ref();
  }
}
