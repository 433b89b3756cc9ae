package org.placewright.motion;

import static org.placewright.motion.InvalidPlanException.require;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Tray;

/** The validator's rules for feeders and nozzles before the cycle starts. */
final class SetupCheck {
  /** A slot of a bank or a pocket of a tray. */
  record Slot(String source, int number) {}

  private final Machine machine;
  private final Map<PartId, Part> parts = new HashMap<>();
  private final Map<Slot, PartId> contents = new HashMap<>();
  private final Set<Slot> taken = new HashSet<>();

  SetupCheck(Plan plan) {
    machine = plan.machine();
    plan.board().placements().forEach(site -> parts.putIfAbsent(site.part().id(), site.part()));
    for (Part part : parts.values()) {
      require(machine.partLimits().allows(part), "{} is too large for the machine", part.id());
    }
    plan.setup().feeders().forEach(this::load);
    machine.feeders().forEach(this::checkFixed);
    Map<PartId, Integer> fixedReels = countReels(machine.feeders());
    countReels(plan.setup().feeders())
        .forEach(
            (part, count) -> {
              int allowed = Math.max(machine.feedersPerPart(), fixedReels.getOrDefault(part, 0));
              require(count <= allowed, "{} has {} feeders; {} allowed", part, count, allowed);
            });
    List<String> nozzles = plan.setup().nozzles();
    require(
        nozzles.size() == machine.head().spindles(),
        "the set-up must name one nozzle for each of the {} spindles",
        machine.head().spindles());
    nozzles.forEach(nozzle -> checkStock(nozzles, nozzle));
  }

  boolean holds(Slot slot, PartId part) {
    return part.equals(contents.get(slot));
  }

  void checkStock(List<String> worn, String nozzle) {
    int stock = machine.nozzlesAvailable(nozzle);
    require(
        nozzle.isEmpty() || Collections.frequency(worn, nozzle) <= stock,
        "the head wears more '{}' nozzles than the {} in stock",
        nozzle,
        stock);
  }

  private void load(Feeder feeder) {
    PartId part = feeder.part();
    require(
        parts.containsKey(part), "there is a feeder for {}, which the board does not use", part);
    Optional<Tray> tray = machine.tray(feeder.bank());
    if (tray.isPresent()) {
      require(
          machine.feeders().stream()
              .anyMatch(fixed -> fixed.bank().equals(feeder.bank()) && fixed.part().equals(part)),
          "tray {} does not hold {}",
          feeder.bank(),
          part);
      for (int pocket = 1; pocket <= tray.get().pockets().size(); pocket++) {
        require(
            contents.put(new Slot(feeder.bank(), pocket), part) == null,
            "tray {} is filled twice",
            feeder.bank());
      }
    } else {
      occupy(
          feeder,
          Math.max(feeder.tapeWidth(), Objects.requireNonNull(parts.get(part)).tapeWidth()));
      contents.put(new Slot(feeder.bank(), feeder.slot()), part);
    }
  }

  private void checkFixed(Feeder fixed) {
    if (parts.containsKey(fixed.part())) {
      require(
          holds(new Slot(fixed.bank(), fixed.slot()), fixed.part()),
          "the feeder for {} must stay in slot {} of {}",
          fixed.part(),
          fixed.slot(),
          fixed.bank());
    } else if (machine.tray(fixed.bank()).isEmpty()) {
      occupy(fixed, fixed.tapeWidth());
    }
  }

  private void occupy(Feeder feeder, double tapeWidth) {
    Optional<Bank> named = machine.bank(feeder.bank());
    require(named.isPresent(), "the machine has no bank or tray '{}'", feeder.bank());
    Bank bank = named.orElseThrow();
    int width = Math.max(1, bank.slotsFor(tapeWidth));
    require(
        feeder.slot() >= 1 && feeder.slot() <= bank.slots() - width + 1,
        "the feeder for {} lies outside bank {}",
        feeder.part(),
        bank.name());
    for (int slot = feeder.slot(); slot < feeder.slot() + width; slot++) {
      require(
          taken.add(new Slot(bank.name(), slot)),
          "two feeders share slot {} of bank {}",
          slot,
          bank.name());
    }
  }

  private Map<PartId, Integer> countReels(List<Feeder> feeders) {
    Map<PartId, Integer> counts = new HashMap<>();
    for (Feeder feeder : feeders) {
      if (machine.bank(feeder.bank()).isPresent()) {
        counts.merge(feeder.part(), 1, Integer::sum);
      }
    }
    return counts;
  }
}
