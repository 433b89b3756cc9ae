package org.placewright.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Precedence;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.motion.Action;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;

/** A valid order made without the planner: random slots, random spindles, interleaved trips. */
final class RandomSequence {
  private final Machine machine;
  private final Random random;
  private final Map<PartId, Feeder> sources = new HashMap<>();
  private final Map<String, Integer> pocketsUsed = new HashMap<>();
  private final List<Action> actions = new ArrayList<>();
  private final Map<Integer, String> held = new LinkedHashMap<>();
  private final List<String> nozzles;

  private RandomSequence(Machine machine, Random random) {
    this.machine = machine;
    this.random = random;
    nozzles = new ArrayList<>(Collections.nCopies(machine.head().spindles(), ""));
  }

  static Sequence of(Board board, Machine machine, Random random) {
    return new RandomSequence(machine, random).build(board);
  }

  private Sequence build(Board board) {
    List<Feeder> feeders = loadFeeders(board);
    List<String> wanted = board.parts().stream().map(Part::nozzle).distinct().toList();
    for (int i = 0; i < nozzles.size() && !wanted.isEmpty(); i++) {
      String nozzle = wanted.get(i < wanted.size() ? i : 0);
      nozzles.set(i, inStock(nozzle) ? nozzle : "");
    }
    Setup setup = new Setup(feeders, nozzles);
    for (Placement removal : board.removals()) {
      int spindle = spindleFor(removal.part());
      actions.add(Action.lift(spindle, removal.ref()));
      actions.add(Action.discard(spindle, removal.ref()));
    }
    inRuleOrder(board).forEach(this::pick);
    placeOldest(held.size());
    restore(setup.nozzles());
    actions.add(Action.PARK);
    return new Sequence(setup, actions);
  }

  private List<Feeder> loadFeeders(Board board) {
    List<Feeder> loaded = new ArrayList<>(machine.feeders());
    loaded.forEach(feeder -> sources.put(feeder.part(), feeder));
    for (Part part : board.parts()) {
      while (!sources.containsKey(part.id())) {
        Bank bank = machine.banks().get(random.nextInt(machine.banks().size()));
        int width = bank.slotsFor(part.tapeWidth());
        int slot = 1 + random.nextInt(bank.slots() - width + 1);
        if (loaded.stream().noneMatch(other -> overlaps(other, bank, slot, width))) {
          Feeder feeder = new Feeder(part.id(), bank.name(), slot, part.tapeWidth());
          loaded.add(feeder);
          sources.put(part.id(), feeder);
        }
      }
    }
    Set<PartId> used = board.parts().stream().map(Part::id).collect(Collectors.toSet());
    return loaded.stream().filter(feeder -> used.contains(feeder.part())).toList();
  }

  private static boolean overlaps(Feeder other, Bank bank, int slot, int width) {
    return other.bank().equals(bank.name())
        && other.slot() < slot + width
        && slot < other.slot() + bank.slotsFor(other.tapeWidth());
  }

  private List<Placement> inRuleOrder(Board board) {
    List<Placement> shuffled = new ArrayList<>(board.placements());
    Collections.shuffle(shuffled, random);
    Map<String, Integer> depth = new HashMap<>();
    List<Precedence> rules = OrderRules.of(board, machine);
    boolean deepened = true;
    while (deepened) {
      deepened = false;
      for (Precedence rule : rules) {
        int least = depth.getOrDefault(rule.before(), 0) + 1;
        if (depth.getOrDefault(rule.after(), 0) < least) {
          depth.put(rule.after(), least);
          deepened = true;
        }
      }
    }
    shuffled.sort(
        Comparator.comparing((Placement site) -> depth.getOrDefault(site.ref(), 0))
            .thenComparing(site -> site.part().nozzle()));
    return shuffled;
  }

  private void pick(Placement site) {
    int spindle = spindleFor(site.part());
    Feeder feeder = sources.get(site.part().id());
    boolean tray = machine.tray(feeder.bank()).isPresent();
    int slot = tray ? pocketsUsed.merge(feeder.bank(), 1, Integer::sum) : feeder.slot();
    actions.add(Action.pick(spindle, site.ref(), feeder.bank(), slot));
    if (machine.camera().isPresent()) {
      actions.add(Action.inspect(spindle, site.ref()));
    }
    held.put(spindle, site.ref());
  }

  /** An empty spindle with the part's nozzle, after whatever places or change that takes. */
  private int spindleFor(Part part) {
    if (!nozzles.contains(part.nozzle())) {
      placeOldest(held.size());
      change(1 + random.nextInt(nozzles.size()), part.nozzle());
    }
    while (true) {
      for (int spindle = 1; spindle <= nozzles.size(); spindle++) {
        if (!held.containsKey(spindle) && nozzles.get(spindle - 1).equals(part.nozzle())) {
          return spindle;
        }
      }
      placeOldest(random.nextInt(4) == 0 ? 1 + random.nextInt(held.size()) : held.size());
    }
  }

  private void placeOldest(int count) {
    for (int spindle : List.copyOf(held.keySet()).subList(0, count)) {
      actions.add(Action.place(spindle, held.remove(spindle)));
    }
  }

  private void restore(List<String> first) {
    for (int i = 0; i < first.size(); i++) {
      if (!nozzles.get(i).equals(first.get(i)) && !machine.nozzleStock().isEmpty()) {
        change(i + 1, "");
      }
    }
    for (int i = 0; i < first.size(); i++) {
      if (!nozzles.get(i).equals(first.get(i))) {
        change(i + 1, first.get(i));
      }
    }
  }

  private boolean inStock(String nozzle) {
    return Collections.frequency(nozzles, nozzle) < machine.nozzlesAvailable(nozzle);
  }

  private void change(int spindle, String nozzle) {
    nozzles.set(spindle - 1, nozzle);
    actions.add(Action.change(spindle, nozzle));
  }
}
