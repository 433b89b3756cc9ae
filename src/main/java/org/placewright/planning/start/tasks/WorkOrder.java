package org.placewright.planning.start.tasks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Precedence;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;

/** Tracks which placements the order rules allow next, by their index on the board. */
public final class WorkOrder {
  private final List<Placement> placements;
  private final List<List<Integer>> followers = new ArrayList<>();
  private final int[] waitingFor;
  private final BitSet ruled = new BitSet();

  public WorkOrder(Board board, Machine machine) {
    placements = board.placements();
    waitingFor = new int[placements.size()];
    Map<String, Integer> index = new HashMap<>();
    for (Placement placement : placements) {
      index.put(placement.ref(), followers.size());
      followers.add(new ArrayList<>());
    }
    for (Precedence rule : OrderRules.of(board, machine)) {
      Integer before = index.get(rule.before());
      Integer after = index.get(rule.after());
      if (before != null && after != null) {
        followers.get(before).add(after);
        waitingFor[after]++;
        ruled.set(before);
        ruled.set(after);
      }
    }
  }

  public boolean hasRules() {
    return !ruled.isEmpty();
  }

  /** Whether no rule names this placement. */
  public boolean isFree(int placement) {
    return !ruled.get(placement);
  }

  public boolean isReady(int placement) {
    return waitingFor[placement] == 0;
  }

  /** Records a placement as down, and reports those that waited only for it. */
  public void place(int placement, IntConsumer nowReady) {
    for (int follower : followers.get(placement)) {
      if (--waitingFor[follower] == 0) {
        nowReady.accept(follower);
      }
    }
  }
}
