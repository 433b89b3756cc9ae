package org.placewright.execution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;

/** The job's reels and trays: where a part can come from, and the alarms when it cannot. */
final class Supplies {
  private final Job job;
  private final Alarms alarms;
  private final Supply[] supplies;

  Supplies(Job job, JobOptions options, Alarms alarms) {
    this.job = job;
    this.alarms = alarms;
    supplies =
        job.plan().setup().feeders().stream()
            .map(feeder -> new Supply(feeder, job.machine(), options.stock().apply(feeder)))
            .toArray(Supply[]::new);
    for (Command command : job.route().commands()) {
      if (command.kind() == Action.Kind.PICK) {
        command.parts().forEach(part -> supplies[part.feeder()].plan(part.slot()));
      }
    }
  }

  Supply get(int feeder) {
    return supplies[feeder];
  }

  List<Supply> all() {
    return List.of(supplies);
  }

  boolean offers(Handled part) {
    return supplies[part.feeder()].offers(part.slot());
  }

  /** The same pick from another pocket or a spare feeder; null when its spindle reaches none. */
  @Nullable Handled substitute(Handled part) {
    Machine machine = job.machine();
    Point planned = machine.pickPoint(job.feeder(part.feeder()).bank(), part.slot());
    List<Integer> feeders = new ArrayList<>(job.feedersOf(part.placement().part().id()));
    feeders.sort(Comparator.comparing(feeder -> feeder != part.feeder()));
    for (int feeder : feeders) {
      if (supplies[feeder].isAvailable()) {
        String bank = job.feeder(feeder).bank();
        Body carrier = Stops.body(machine, Stops.bankIndex(machine, bank));
        int slot =
            supplies[feeder].bestSlot(
                planned,
                at -> machine.reaches(part.spindle(), machine.pickPoint(bank, at), carrier));
        if (slot > 0) {
          return new Handled(part.spindle(), part.placement(), part.index(), feeder, slot);
        }
      }
    }
    return null;
  }

  /** The feeders that are out while a spare can stand in: those to plan around. */
  Set<Feeder> replaced() {
    Set<Feeder> lost = new HashSet<>();
    for (Supply supply : supplies) {
      if (!supply.isAvailable() && hasSpare(supply)) {
        lost.add(supply.feeder());
      }
    }
    return lost;
  }

  boolean hasSpare(Supply supply) {
    return job.feedersOf(supply.feeder().part()).stream()
        .anyMatch(other -> supplies[other] != supply && supplies[other].isAvailable());
  }

  /** Calls for the feeder that this pick names, and for its part's other feeders that are out. */
  void callFor(Handled part) {
    callForRefill(supplies[part.feeder()]);
    for (int feeder : job.feedersOf(part.placement().part().id())) {
      if (supplies[feeder].isEmpty()) {
        callForRefill(supplies[feeder]);
      }
    }
  }

  void callForRefill(Supply supply) {
    String remedy = supply.isTray() ? "Fill every pocket" : "Load a new reel";
    alarms.raiseFor(
        supply.feeder(),
        Alarm.Kind.FEEDER_EMPTY,
        "Out of parts: " + supply.name() + ".",
        remedy + " and report the feeder refilled, or skip the part.");
  }

  void giveUp(Supply supply, String symptom) {
    supply.giveUp();
    String remedy =
        supply.isTray()
            ? "Check the nozzle and fill every pocket"
            : "Check the tape, the cover film and the nozzle, and load a new reel if it is empty";
    alarms.raiseFor(
        supply.feeder(),
        Alarm.Kind.FEEDER_FAULT,
        symptom + ": " + supply.name() + ".",
        remedy + ". Then report the feeder refilled, or skip the part.");
  }

  void refill(int feeder, OptionalInt count) {
    supplies[feeder].refill(count);
    alarms.clearFor(supplies[feeder].feeder());
  }
}
