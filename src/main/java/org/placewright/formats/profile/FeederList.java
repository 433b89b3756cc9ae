package org.placewright.formats.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.placewright.board.PartId;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.support.Spelling;

/** The {@code feeders} of a profile or a set-up file: what is loaded where, and must stay. */
final class FeederList {
  private static final double USUAL_TAPE = 8;

  private record Slot(String source, int number) {}

  private final Machine machine;
  private final List<Feeder> feeders;
  private final Map<Slot, Feeder> taken = new HashMap<>();

  private FeederList(Machine machine) {
    this.machine = machine;
    this.feeders = new ArrayList<>(machine.feeders());
    feeders.forEach(feeder -> slots(feeder).forEach(slot -> taken.put(slot, feeder)));
  }

  /** The machine with these feeders too. One that it already has is not doubled. */
  static Machine addTo(Machine machine, List<Node> entries) {
    FeederList list = new FeederList(machine);
    entries.forEach(list::add);
    return machine.toBuilder().feeders(list.feeders).build();
  }

  static Map<String, Object> tree(Machine machine, Feeder feeder) {
    boolean inTray = machine.tray(feeder.bank()).isPresent();
    Map<String, Object> entry =
        inTray
            ? Trees.map("tray", feeder.bank())
            : Trees.map("bank", feeder.bank(), "slot", feeder.slot());
    entry.put("value", feeder.part().value());
    entry.put("package", feeder.part().packageName());
    if (!inTray || feeder.tapeWidth() != USUAL_TAPE) {
      entry.put("tape-width", feeder.tapeWidth());
    }
    return entry;
  }

  private void add(Node node) {
    Feeder feeder = read(node.fields("bank", "slot", "tray", "value", "package", "tape-width"));
    Feeder there = taken.get(new Slot(feeder.bank(), feeder.slot()));
    if (there != null && there.slot() == feeder.slot() && there.part().equals(feeder.part())) {
      feeders.remove(there);
      slots(there).forEach(taken::remove);
    }
    for (Slot slot : slots(feeder)) {
      Feeder other = taken.put(slot, feeder);
      if (other != null) {
        String place = machine.bank(slot.source).isEmpty() ? "" : "slot " + slot.number + " of ";
        throw node.error(
            place + slot.source + " is taken by " + other.part() + ". Move one of the two.");
      }
    }
    feeders.add(feeder);
  }

  private Feeder read(Fields entry) {
    if (entry.has("bank") == entry.has("tray")) {
      throw entry.error("give either 'bank' and 'slot', or 'tray'.");
    }
    String source = source(entry.get(entry.has("bank") ? "bank" : "tray"));
    PartId part = new PartId(entry.get("value").text(), entry.get("package").text());
    double tape = entry.find("tape-width").map(n -> n.number(0, 1000)).orElse(USUAL_TAPE);
    Bank bank = machine.bank(source).orElse(null);
    if (bank == null) {
      return new Feeder(part, source, entry.integer("slot", 1, 1, 1), tape);
    }
    entry.positive("tape-width", USUAL_TAPE);
    int slot = entry.get("slot").integer(1, bank.slots());
    if (slot + bank.slotsFor(tape) - 1 > bank.slots()) {
      throw entry.error(
          "this tape needs "
              + bank.slotsFor(tape)
              + " slots, and the bank ends at slot "
              + bank.slots()
              + ". Use a lower slot.");
    }
    return new Feeder(part, source, slot, tape);
  }

  private String source(Node node) {
    List<String> names = machine.sourceNames();
    String name = node.name();
    return Spelling.match(name, names)
        .orElseThrow(
            () ->
                node.error(
                    machine.name()
                        + " has no bank or tray '"
                        + name
                        + "'. "
                        + Spelling.advice(name, names)));
  }

  private List<Slot> slots(Feeder feeder) {
    int width = machine.bank(feeder.bank()).map(b -> b.slotsFor(feeder.tapeWidth())).orElse(1);
    return Stream.iterate(feeder.slot(), number -> number + 1)
        .limit(width)
        .map(number -> new Slot(feeder.bank(), number))
        .toList();
  }
}
