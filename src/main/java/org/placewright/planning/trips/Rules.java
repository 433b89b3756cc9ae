package org.placewright.planning.trips;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.placewright.board.Precedence;

/** The before/after rules between a job's placements. */
public final class Rules {
  public final boolean any;

  private final int[][] earlier;
  private final int[][] later;

  Rules(List<Precedence> order, Map<String, Integer> byRef) {
    List<Precedence> binding =
        order.stream()
            .filter(rule -> byRef.containsKey(rule.before()) && byRef.containsKey(rule.after()))
            .toList();
    int[] before =
        binding.stream().mapToInt(rule -> byRef.getOrDefault(rule.before(), -1)).toArray();
    int[] after = binding.stream().mapToInt(rule -> byRef.getOrDefault(rule.after(), -1)).toArray();
    any = !binding.isEmpty();
    earlier = otherEnds(after, before, byRef.size());
    later = otherEnds(before, after, byRef.size());
  }

  /** The placements that must be down before this one. */
  public int[] earlier(int placement) {
    return earlier[placement];
  }

  public int[] later(int placement) {
    return later[placement];
  }

  /** Whether the placements of one trip keep all their rules. */
  boolean holdFor(Trips trips, int trip) {
    for (int position = 0; position < trips.load(trip); position++) {
      int placement = trips.placed(trip, position);
      for (int other : earlier[placement]) {
        if (!trips.placesBefore(other, placement)) {
          return false;
        }
      }
      for (int other : later[placement]) {
        if (!trips.placesBefore(placement, other)) {
          return false;
        }
      }
    }
    return true;
  }

  private static int[][] otherEnds(int[] ends, int[] others, int placements) {
    int[][] rules = Groups.of(ends, placements);
    for (int[] ofPlacement : rules) {
      Arrays.setAll(ofPlacement, index -> others[ofPlacement[index]]);
    }
    return rules;
  }
}
