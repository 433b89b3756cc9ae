package org.placewright.execution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.placewright.motion.Action;

/**
 * How far the first board has come, for taking up a job that was cut off.
 *
 * @param inDoubt a place, lift or change that was begun and may have happened; the operator is
 *     asked
 * @param nozzles what the spindles wear; empty when that is as in the set-up
 * @param loadedSpindles those that may hold a part, which is discarded first
 * @param emptyPockets by tray name
 */
public record StartPoint(
    Set<String> placed,
    Set<String> lifted,
    Set<String> skipped,
    Optional<Action> inDoubt,
    List<String> nozzles,
    Set<Integer> loadedSpindles,
    Map<String, Set<Integer>> emptyPockets) {
  public StartPoint {
    placed = Set.copyOf(placed);
    lifted = Set.copyOf(lifted);
    skipped = Set.copyOf(skipped);
    nozzles = List.copyOf(nozzles);
    loadedSpindles = Set.copyOf(loadedSpindles);
    emptyPockets = Map.copyOf(emptyPockets);
  }
}
