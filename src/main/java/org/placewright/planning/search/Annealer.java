package org.placewright.planning.search;

import java.util.Arrays;
import org.placewright.planning.trips.Draft;
import org.placewright.support.Budget;

/**
 * Simulated annealing on one draft. Temperatures are given as shares of what a typical bad move
 * costs.
 */
final class Annealer {
  private static final int MOVES_BETWEEN_LOOKS = 256;
  private static final int SAMPLES = 1000;

  private final Draft draft;
  private final Mover mover;
  private final Dice dice;

  Annealer(Draft draft, Vicinity vicinity, Dice dice) {
    this.draft = draft;
    this.dice = dice;
    mover = new Mover(draft, vicinity, dice);
  }

  /** The median cost, in ticks, of the random moves that make the draft worse. */
  double typicalLoss() {
    long[] losses = new long[SAMPLES];
    int count = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      long added = mover.make(mover.draw()) ? draft.tryOut() : 0;
      draft.undo();
      if (added > 0) {
        losses[count++] = added;
      }
    }
    Arrays.sort(losses, 0, count);
    return Math.max(1, losses[count / 2]);
  }

  /**
   * Cools geometrically between two temperatures, in ticks, over a budget; returns the moves tried.
   */
  long cool(double hot, double cold, Budget budget) {
    long moves = 0;
    for (double progress = budget.progress(0); progress < 1; progress = budget.progress(moves)) {
      hold(hot * StrictMath.pow(cold / hot, progress), MOVES_BETWEEN_LOOKS);
      moves += MOVES_BETWEEN_LOOKS;
    }
    draft.refresh();
    return moves;
  }

  void hold(double temperature, int moves) {
    for (int left = moves; left > 0; left--) {
      Move move = mover.draw();
      long before = draft.ticks();
      long t0 = Stats.ON ? System.nanoTime() : 0;
      if (mover.make(move)) {
        draft.keepIfWithin((long) (temperature * dice.patience()));
      } else {
        draft.undo();
      }
      if (Stats.ON) {
        Stats.note(move, draft.ticks() - before, System.nanoTime() - t0);
      }
    }
  }
}
