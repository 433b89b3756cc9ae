package org.placewright.line.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lays a board's placements in a row of small lots, so that each machine's stretch of the row is a
 * share that plans well: few nozzles, and a like mix of much-used and little-used reels.
 */
final class Lots {
  private static final int ABOUT = 300;

  private final Abilities line;
  private final List<List<Integer>> stretches = new ArrayList<>();

  private Lots(Abilities line) {
    this.line = line;
    line.machines.forEach(machine -> stretches.add(new ArrayList<>()));
  }

  /** A lot holds neighbouring placements of one part that the same machines can make. */
  static List<List<Integer>> inRow(Abilities line) {
    int size = 1 + line.placements() / ABOUT;
    List<List<Integer>> lots = new ArrayList<>();
    List<Integer> lot = new ArrayList<>();
    for (int placement : new Lots(line).deal()) {
      if (lot.isEmpty() || lot.size() == size || !areAlike(line, lot.get(0), placement)) {
        lot = new ArrayList<>();
        lots.add(lot);
      }
      lot.add(placement);
    }
    return lots;
  }

  /**
   * A part that would take half a machine is cut across the board, for one feeder alone is slow. A
   * little-used nozzle stays whole, in the middle of a stretch. Other parts go round, largest
   * first.
   */
  private List<Integer> deal() {
    int much = Math.max(1, line.placements() / stretches.size() / 2);
    int[] nozzleUse = new int[line.nozzles];
    Arrays.stream(line.nozzleOf).forEach(nozzle -> nozzleUse[nozzle]++);
    Map<Integer, List<Integer>> bundles = new TreeMap<>();
    List<List<Integer>> whole = new ArrayList<>();
    for (List<Integer> unsorted : line.byPart) {
      List<Integer> part =
          unsorted.stream()
              .sorted(Comparator.comparingDouble(i -> line.site(i).position().x()))
              .toList();
      int nozzle = line.nozzleOf[part.get(0)];
      if (part.size() > much) {
        for (int i = 0; i < part.size(); i++) {
          stretches.get(i * stretches.size() / part.size()).add(part.get(i));
        }
      } else if (nozzleUse[nozzle] <= much) {
        bundles.computeIfAbsent(nozzle, any -> new ArrayList<>()).addAll(part);
      } else {
        whole.add(part);
      }
    }
    Comparator<List<Integer>> largestFirst = Comparator.comparingInt(some -> -some.size());
    bundles.values().stream().sorted(largestFirst).forEach(bundle -> shortest().addAll(bundle));
    whole.stream().sorted(largestFirst).forEach(part -> shortest().addAll(part));
    return stretches.stream()
        .sorted(Comparator.comparingDouble(this::meanHeight))
        .flatMap(List::stream)
        .toList();
  }

  private List<Integer> shortest() {
    return Collections.min(stretches, Comparator.comparingInt(List::size));
  }

  private double meanHeight(List<Integer> stretch) {
    return stretch.stream().mapToDouble(i -> line.site(i).part().height()).average().orElse(0);
  }

  private static boolean areAlike(Abilities line, int one, int other) {
    return line.partOf[one] == line.partOf[other]
        && IntStream.range(0, line.machines.size())
            .allMatch(m -> line.can(m, one) == line.can(m, other));
  }
}
