package org.placewright.line.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.board.PartId;
import org.placewright.support.Budget;

/**
 * Finds the fewest groups of boards that each fit one set-up, and among those the one with the
 * fewest reels to load. It is a branch and bound whose first answer is the greedy one.
 */
final class Grouping {
  private static final int MOST_BRANCHES = 200_000;

  /** Testing whether boards fit takes as long as about this many of the planner's moves. */
  private static final int MOVES_A_TEST = 200;

  private final Blend blend;
  private final Budget budget;
  private final List<Set<PartId>> reels;
  private final List<Integer> largestFirst;
  private final Map<List<Integer>, Boolean> fits = new HashMap<>();
  private final List<List<Integer>> groups = new ArrayList<>();
  private List<List<Integer>> best = List.of();
  private int bestReels;
  private int branches;
  private boolean cutShort;

  Grouping(Blend blend, int lots, Budget budget) {
    this.blend = blend;
    this.budget = budget;
    reels = IntStream.range(0, lots).mapToObj(blend::reels).toList();
    largestFirst =
        IntStream.range(0, lots)
            .boxed()
            .sorted(Comparator.comparingInt(lot -> -reels.get(lot).size()))
            .toList();
    if (blend.fits(largestFirst)) {
      best = List.of(largestFirst);
    } else {
      branch(0);
    }
  }

  /** Each group's lots, in the order in which they were given. */
  List<List<Integer>> groups() {
    return best.stream()
        .map(group -> group.stream().sorted().toList())
        .sorted(Comparator.comparing(group -> group.get(0)))
        .toList();
  }

  boolean isProven() {
    return !cutShort || best.size() <= 2;
  }

  private void branch(int placed) {
    int loaded = groups.stream().mapToInt(this::reelCount).sum();
    if (!best.isEmpty()) {
      cutShort |= ++branches > MOST_BRANCHES || budget.isSpent((long) MOVES_A_TEST * fits.size());
      if (cutShort
          || groups.size() > best.size()
          || (groups.size() == best.size() && loaded >= bestReels)) {
        return;
      }
    }
    if (placed == largestFirst.size()) {
      best = List.copyOf(groups);
      bestReels = loaded;
      return;
    }
    int lot = largestFirst.get(placed);
    List<Integer> mostAlikeFirst =
        IntStream.range(0, groups.size())
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    g -> reelCount(with(groups.get(g), lot)) - reelCount(groups.get(g))))
            .toList();
    for (int index : mostAlikeFirst) {
      List<Integer> without = groups.get(index);
      if (!cutShort && fits.computeIfAbsent(with(without, lot), blend::fits)) {
        groups.set(index, with(without, lot));
        branch(placed + 1);
        groups.set(index, without);
      }
    }
    groups.add(List.of(lot));
    branch(placed + 1);
    groups.remove(groups.size() - 1);
  }

  private int reelCount(List<Integer> group) {
    return (int) group.stream().flatMap(lot -> reels.get(lot).stream()).distinct().count();
  }

  private static List<Integer> with(List<Integer> group, int lot) {
    return Stream.concat(group.stream(), Stream.of(lot)).toList();
  }
}
