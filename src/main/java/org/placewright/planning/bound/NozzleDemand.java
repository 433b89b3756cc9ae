package org.placewright.planning.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.placewright.board.Board;
import org.placewright.machine.Machine;

/** The nozzle changes that a plan cannot avoid if it is to make do with few runs. */
final class NozzleDemand {
  private final Machine machine;
  private final Map<String, Integer> partsByNozzle = new HashMap<>();
  private final int parts;

  NozzleDemand(Board board, Machine machine) {
    this.machine = machine;
    board.placements().forEach(site -> partsByNozzle.merge(site.part().nozzle(), 1, Integer::sum));
    parts = board.placements().size();
  }

  /** The fewest changes when each spindle handles at most {@code runs} parts; empty if none do. */
  OptionalInt fewestChanges(int runs) {
    int spindles = machine.head().spindles();
    if ((long) runs * spindles < parts) {
      return OptionalInt.empty();
    }
    // A nozzle's parts in loads of one spindle each: full ones, and what is left.
    List<Integer> loads = new ArrayList<>();
    for (Map.Entry<String, Integer> nozzle : partsByNozzle.entrySet()) {
      if (nozzle.getValue() > (long) runs * machine.nozzlesAvailable(nozzle.getKey())) {
        return OptionalInt.empty();
      }
      for (int left = nozzle.getValue(); left > 0; left -= runs) {
        loads.add(Math.min(left, runs));
      }
    }
    if (loads.size() <= spindles) {
      return OptionalInt.of(0);
    }
    return machine.changer().isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(loads.size() - spindles + fewestChanging(loads, runs));
  }

  /** Spindles that keep their nozzle take the largest loads; the others must manage the rest. */
  private int fewestChanging(List<Integer> loads, int runs) {
    loads.sort(Comparator.reverseOrder());
    int keeping = machine.head().spindles() - 1;
    int rest = parts - loads.subList(0, keeping).stream().mapToInt(Integer::intValue).sum();
    int changing = 1;
    while (rest > changing * runs) {
      rest += loads.get(--keeping);
      changing++;
    }
    return changing;
  }
}
