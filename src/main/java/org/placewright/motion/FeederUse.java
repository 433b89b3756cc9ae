package org.placewright.motion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;

/**
 * A feeder or tray on the machine, and the placements that it serves in one cycle.
 *
 * @param slots how many it occupies; 1 for a tray
 */
public record FeederUse(Feeder feeder, int slots, List<String> refs) {
  private record Position(String bank, int slot) {}

  /** In the order in which an operator walks the machine; other jobs' fixed feeders included. */
  public static List<FeederUse> of(Plan plan) {
    Machine machine = plan.machine();
    Map<Position, FeederUse> uses = new HashMap<>();
    Stream.concat(plan.setup().feeders().stream(), machine.feeders().stream())
        .forEach(
            feeder ->
                uses.putIfAbsent(
                    new Position(feeder.bank(), feeder.slot()), unused(machine, feeder)));
    for (Step step : plan.steps()) {
      for (Pick pick : step.action().picks()) {
        int slot = machine.tray(pick.bank()).isPresent() ? 1 : pick.slot();
        requireNonNull(uses.get(new Position(pick.bank(), slot))).refs().add(pick.ref());
      }
    }
    List<String> sources = machine.sourceNames();
    return uses.values().stream()
        .sorted(
            Comparator.comparingInt((FeederUse use) -> sources.indexOf(use.feeder().bank()))
                .thenComparingInt(use -> use.feeder().slot()))
        .toList();
  }

  private static FeederUse unused(Machine machine, Feeder feeder) {
    int slots =
        machine.bank(feeder.bank()).map(bank -> bank.slotsFor(feeder.tapeWidth())).orElse(1);
    return new FeederUse(feeder, slots, new ArrayList<>());
  }
}
