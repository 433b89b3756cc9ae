package org.placewright.routing.pickup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.placewright.routing.Costs;
import org.placewright.routing.TourPartition;

/**
 * A tour of pegs and slots, cut wherever the excess of pegs so far equals a level, modulo half the
 * capacity. Each piece gains half a load, loses it, or is neutral; the gaining and the losing
 * pieces are matched at least cost.
 */
final class ExcessPieces {
  private final Costs costs;
  private final List<List<Integer>> pieces = new ArrayList<>();
  private final Map<Integer, Integer> partners = new HashMap<>();

  /** The load change of a site is 1 for a peg and -1 for a slot. */
  ExcessPieces(Costs costs, List<Integer> tour, int[] loadChange, int half, int level) {
    this.costs = costs;
    List<Integer> cuts = new ArrayList<>();
    int excess = 0;
    for (int i = 0; i < tour.size(); i++) {
      if (Math.floorMod(excess, half) == level) {
        cuts.add(i);
      }
      excess += loadChange[tour.get(i)];
    }
    pieces.addAll(cuts.isEmpty() ? List.of(tour) : TourPartition.segments(tour, cuts));
    List<Integer> gaining = withSign(1, loadChange);
    List<Integer> losing = withSign(-1, loadChange);
    int[] match =
        Link.match(
            gaining.stream().map(pieces::get).toList(),
            losing.stream().map(pieces::get).toList(),
            costs);
    for (int i = 0; i < match.length; i++) {
      partners.put(gaining.get(i), losing.get(match[i]));
      partners.put(losing.get(match[i]), gaining.get(i));
    }
  }

  /** Goes round one way; the first piece of a pair is left at their link to serve the second. */
  List<Integer> served(boolean forward) {
    List<Integer> order = new ArrayList<>();
    BitSet done = new BitSet();
    for (int step = 0; step < pieces.size(); step++) {
      int piece = forward ? step : pieces.size() - 1 - step;
      if (done.get(piece)) {
        continue;
      }
      List<Integer> stops = directed(piece, forward);
      Integer partner = partners.get(piece);
      if (partner != null) {
        List<Integer> other = directed(partner, forward);
        stops.addAll(stops.indexOf(Link.between(stops, other, costs).from()) + 1, other);
        done.set(partner);
      }
      order.addAll(stops);
    }
    return order;
  }

  private List<Integer> directed(int piece, boolean forward) {
    List<Integer> stops = new ArrayList<>(pieces.get(piece));
    if (!forward) {
      Collections.reverse(stops);
    }
    return stops;
  }

  private List<Integer> withSign(int sign, int[] loadChange) {
    return IntStream.range(0, pieces.size())
        .filter(p -> sign * pieces.get(p).stream().mapToInt(site -> loadChange[site]).sum() > 0)
        .boxed()
        .toList();
  }
}
