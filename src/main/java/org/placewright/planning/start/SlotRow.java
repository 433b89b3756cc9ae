package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.board.Part;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.planning.start.tasks.Source;

/** The slots of all banks in one list, bank after bank, each with how handy it is. */
final class SlotRow {
  private final List<Source> slots = new ArrayList<>();
  private final BitSet blocked = new BitSet();
  private final List<Integer> handiestFirst;

  /** Slots that more spindles reach come first; among those, the nearest to the target. */
  SlotRow(Machine machine, Point target) {
    for (Bank bank : machine.banks()) {
      int first = slots.size();
      for (int slot = 1; slot <= bank.slots(); slot++) {
        slots.add(Source.reel(machine, bank, slot));
      }
      for (Feeder fixed : machine.feeders()) {
        if (fixed.bank().equals(bank.name())) {
          int from = first + fixed.slot() - 1;
          blocked.set(from, Math.min(slots.size(), from + bank.slotsFor(fixed.tapeWidth())));
        }
      }
    }
    handiestFirst =
        IntStream.range(0, slots.size())
            .boxed()
            .sorted(
                Comparator.comparingInt((Integer i) -> -slots.get(i).spindles().cardinality())
                    .thenComparingDouble(i -> machine.gantryTime(slots.get(i).at(), target, 1))
                    .thenComparingDouble(i -> slots.get(i).at().distanceTo(target)))
            .toList();
  }

  int size() {
    return slots.size();
  }

  int freeFrom(int index) {
    return size() - index - blocked.get(index, size()).cardinality();
  }

  List<Integer> handiestFirst() {
    return handiestFirst;
  }

  /**
   * For each slot, how many slots a reel would take from there; 0 where it cannot go.
   *
   * @param pickers sets of spindles; one of each must reach the reel
   */
  List<Integer> footprints(double tapeWidth, Set<BitSet> pickers) {
    List<Integer> footprints = new ArrayList<>();
    for (Source slot : slots) {
      int index = footprints.size();
      Bank bank = slot.bank().orElseThrow();
      int width = Math.max(1, bank.slotsFor(tapeWidth));
      boolean fits =
          width <= bank.slots() - slot.slot() + 1
              && blocked.get(index, index + width).isEmpty()
              && pickers.stream().allMatch(slot.spindles()::intersects);
      footprints.add(fits ? width : 0);
    }
    return footprints;
  }

  Feeder feeder(Part part, int index) {
    return new Feeder(
        part.id(), slots.get(index).name(), slots.get(index).slot(), part.tapeWidth());
  }
}
