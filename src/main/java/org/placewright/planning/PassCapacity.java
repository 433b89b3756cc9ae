package org.placewright.planning;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.planning.start.FeederLayout;

/** Tells, quickly enough to be asked thousands of times, which placements fit in one pass. */
final class PassCapacity {
  private final Machine machine;
  private final Set<PartId> fixed = new HashSet<>();
  private final Set<PartId> inTrays = new HashSet<>();
  private final int freeSlots;

  /** By reference: a placement of the same part that the same spindles reach. */
  private final Map<String, Placement> standIns = new HashMap<>();

  PassCapacity(Board board, Machine machine) {
    this.machine = machine;
    int free = machine.banks().stream().mapToInt(Bank::slots).sum();
    for (Feeder feeder : machine.feeders()) {
      fixed.add(feeder.part());
      machine.tray(feeder.bank()).ifPresent(tray -> inTrays.add(feeder.part()));
      free -= machine.bank(feeder.bank()).map(bank -> bank.slotsFor(feeder.tapeWidth())).orElse(0);
    }
    freeSlots = free;
    Map<List<Object>, Placement> firstAlike = new HashMap<>();
    for (Placement site : board.placements()) {
      // Pockets run out, so every placement from a tray counts.
      Object likeness = inTrays.contains(site.part().id()) ? site.ref() : spindlesReaching(site);
      standIns.put(
          site.ref(), firstAlike.computeIfAbsent(List.of(site.part().id(), likeness), key -> site));
    }
  }

  /** By the count of slots alone. */
  int passesAtLeast(List<Placement> sites) {
    return (int) Math.ceil((double) slotsNeeded(sites) / Math.max(1, freeSlots));
  }

  boolean fits(List<Placement> pass, Collection<Placement> more) {
    Map<String, Placement> sample = new LinkedHashMap<>();
    for (Collection<Placement> sites : List.of(pass, more)) {
      for (Placement site : sites) {
        Placement standIn = standIns.getOrDefault(site.ref(), site);
        sample.put(standIn.ref(), standIn);
      }
    }
    List<Placement> sites = List.copyOf(sample.values());
    return slotsNeeded(sites) <= freeSlots && FeederLayout.fits(Board.of("a pass", sites), machine);
  }

  private int slotsNeeded(List<Placement> sites) {
    Set<PartId> counted = new HashSet<>(fixed);
    int needed = 0;
    for (Placement site : sites) {
      if (counted.add(site.part().id())) {
        double tape = site.part().tapeWidth();
        needed += machine.banks().stream().mapToInt(bank -> bank.slotsFor(tape)).min().orElse(0);
      }
    }
    return needed;
  }

  private BitSet spindlesReaching(Placement site) {
    Point point = machine.table().origin().plus(site.position());
    BitSet reaching = new BitSet();
    for (int spindle = 1; spindle <= machine.head().spindles(); spindle++) {
      reaching.set(spindle, machine.reaches(spindle, point, machine.table().body()));
    }
    return reaching;
  }
}
