package org.placewright.execution.journal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.placewright.execution.StartPoint;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;

/** What a journal's records say about its board. */
final class Replay {
  private final Plan plan;
  private final Set<String> placed = new HashSet<>();
  private final Set<String> lifted = new HashSet<>();
  private final Set<String> skipped = new HashSet<>();
  private final List<String> nozzles = new ArrayList<>();
  private final Map<String, Set<Integer>> emptyPockets = new HashMap<>();
  private final Set<Feeder> unfed = new HashSet<>();
  private final Set<String> refs;
  private Optional<Action> inDoubt = Optional.empty();

  Replay(Path path, Plan plan, List<JsonNode> records) {
    this.plan = plan;
    refs = new HashSet<>(plan.board().placementsByRef().keySet());
    plan.board().removals().forEach(removal -> refs.add(removal.ref()));
    records.get(0).path("nozzles").forEach(nozzle -> nozzles.add(nozzle.asText()));
    if (nozzles.size() != plan.machine().head().spindles()) {
      throw JournalFile.damaged(path, 1);
    }
    for (int i = 1; i < records.size(); i++) {
      if (!isSound(records.get(i)) || !apply(records.get(i))) {
        throw JournalFile.damaged(path, i + 1);
      }
    }
  }

  /** The rig empties every spindle whenever it has homed, so none is named as loaded. */
  StartPoint startPoint() {
    return new StartPoint(placed, lifted, skipped, inDoubt, nozzles, Set.of(), emptyPockets);
  }

  Set<Feeder> unfed() {
    return Set.copyOf(unfed);
  }

  private boolean isSound(JsonNode record) {
    String event = record.path("event").asText();
    int spindle = record.path("spindle").asInt();
    boolean needsRef = event.matches("(plac|lift)(ing|ed)|skipped");
    boolean needsSpindle = event.matches("placing|lifting|chang(ing|ed)");
    return (!needsRef || refs.contains(record.path("ref").asText()))
        && (!needsSpindle || (spindle >= 1 && spindle <= nozzles.size()));
  }

  /** False for a record that this format does not have. */
  private boolean apply(JsonNode record) {
    String ref = record.path("ref").asText();
    int spindle = record.path("spindle").asInt();
    String nozzle = record.path("nozzle").asText();
    String bank = record.path("bank").asText();
    switch (record.path("event").asText()) {
      case "picking" -> picking(bank, record.path("slot").asInt());
      case "picked" -> unfed.clear();
      case "refilled" -> emptyPockets.remove(bank);
      case "placing" -> inDoubt = Optional.of(Action.place(spindle, ref));
      case "lifting" -> inDoubt = Optional.of(Action.lift(spindle, ref));
      case "changing" -> inDoubt = Optional.of(Action.change(spindle, nozzle));
      case "placed" -> settle(placed, ref);
      case "lifted" -> settle(lifted, ref);
      case "changed" -> {
        nozzles.set(spindle - 1, nozzle);
        inDoubt = Optional.empty();
      }
      case "answered" -> inDoubt = Optional.empty();
      case "skipped" -> skipped.add(ref);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void settle(Set<String> done, String ref) {
    done.add(ref);
    inDoubt = Optional.empty();
  }

  private void picking(String bank, int slot) {
    if (plan.machine().tray(bank).isPresent()) {
      emptyPockets.computeIfAbsent(bank, tray -> new HashSet<>()).add(slot);
    } else {
      plan.setup().feeders().stream()
          .filter(feeder -> feeder.bank().equals(bank) && feeder.slot() == slot)
          .forEach(unfed::add);
    }
  }
}
