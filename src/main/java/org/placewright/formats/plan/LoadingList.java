package org.placewright.formats.plan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;

/** What an operator loads where, for one plan. */
public final class LoadingList {
  /**
   * One reel or tray.
   *
   * @param lastSlot the highest slot that a wide tape covers; 0 for a tray
   * @param picks in one cycle
   * @param fixed whether it was on the machine before the plan was made
   */
  public record Entry(Feeder feeder, int lastSlot, String nozzle, int picks, boolean fixed) {
    /** Such as {@code 7}, {@code 7-8} or {@code tray}. */
    public String slots() {
      if (lastSlot == 0) {
        return "tray";
      }
      return feeder.slot() + (lastSlot > feeder.slot() ? "-" + lastSlot : "");
    }
  }

  private record Place(String source, int slot) {
    static Place of(Machine machine, String source, int slot) {
      return new Place(source, machine.bank(source).isPresent() ? slot : 1);
    }
  }

  private LoadingList() {}

  /** By bank and slot. */
  public static List<Entry> of(Plan plan) {
    Machine machine = plan.machine();
    Map<Place, Integer> picks = new HashMap<>();
    for (Step step : plan.steps()) {
      for (Pick pick : step.action().picks()) {
        picks.merge(Place.of(machine, pick.bank(), pick.slot()), 1, Integer::sum);
      }
    }
    Map<PartId, String> nozzles = new HashMap<>();
    for (Part part : plan.board().parts()) {
      nozzles.put(part.id(), part.nozzle());
    }
    return plan.setup().feeders().stream()
        .sorted(Comparator.comparing(Feeder::bank).thenComparingInt(Feeder::slot))
        .map(
            feeder ->
                new Entry(
                    feeder,
                    lastSlot(machine, feeder),
                    nozzles.getOrDefault(feeder.part(), ""),
                    picks.getOrDefault(new Place(feeder.bank(), feeder.slot()), 0),
                    isFixed(machine, feeder)))
        .toList();
  }

  private static int lastSlot(Machine machine, Feeder feeder) {
    return machine
        .bank(feeder.bank())
        .map(bank -> feeder.slot() + bank.slotsFor(feeder.tapeWidth()) - 1)
        .orElse(0);
  }

  private static boolean isFixed(Machine machine, Feeder feeder) {
    return machine.feeders().stream()
        .anyMatch(fixed -> fixed.bank().equals(feeder.bank()) && fixed.slot() == feeder.slot());
  }
}
