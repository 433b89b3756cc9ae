package org.placewright.formats.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.FeederUse;
import org.placewright.motion.Plan;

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

  private LoadingList() {}

  /** The plan's own feeders, in the order in which an operator walks the machine. */
  public static List<Entry> of(Plan plan) {
    Machine machine = plan.machine();
    Map<PartId, String> nozzles = new HashMap<>();
    for (Part part : plan.board().parts()) {
      nozzles.put(part.id(), part.nozzle());
    }
    Set<Feeder> own = Set.copyOf(plan.setup().feeders());
    return FeederUse.of(plan).stream()
        .filter(use -> own.contains(use.feeder()))
        .map(
            use ->
                new Entry(
                    use.feeder(),
                    lastSlot(machine, use),
                    nozzles.getOrDefault(use.feeder().part(), ""),
                    use.refs().size(),
                    isFixed(machine, use.feeder())))
        .toList();
  }

  private static int lastSlot(Machine machine, FeederUse use) {
    return machine.bank(use.feeder().bank()).isEmpty() ? 0 : use.feeder().slot() + use.slots() - 1;
  }

  private static boolean isFixed(Machine machine, Feeder feeder) {
    return machine.feeders().stream()
        .anyMatch(fixed -> fixed.bank().equals(feeder.bank()) && fixed.slot() == feeder.slot());
  }
}
