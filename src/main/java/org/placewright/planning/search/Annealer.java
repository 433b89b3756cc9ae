package org.placewright.planning.search;

import java.util.Arrays;
import java.util.List;
import org.placewright.planning.trips.Draft;
import org.placewright.support.Budget;

/** Simulated annealing on one draft. Temperatures are in seconds. */
final class Annealer {
  private static final int MOVES_BETWEEN_LOOKS = 256;

  /** For this share of a run the feeders stay put, so that trips can form round a new layout. */
  private static final double FEEDERS_HELD = 0.03;

  private static final int SAMPLES = 500;
  private static final int QUENCH_STEPS = 4;
  private static final int QUENCH_MOVES = 50_000;

  private final Draft draft;
  private final Mover mover;
  private final Dice dice;

  Annealer(Draft draft, Vicinity vicinity, Move[] deck, Dice dice) {
    this.draft = draft;
    this.dice = dice;
    mover = new Mover(draft, vicinity, deck, dice);
  }

  /** The median cost, in seconds, of the random moves that make the draft worse. */
  double typicalLoss() {
    long[] losses = new long[SAMPLES];
    int count = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      long added = mover.makeAny(Integer.MAX_VALUE / 2) ? draft.tryOut() : 0;
      draft.undo();
      if (added > 0) {
        losses[count++] = added;
      }
    }
    Arrays.sort(losses, 0, count);
    return Math.max(1, losses[count / 2]) * draft.job.legs.scale.seconds();
  }

  void cool(Cooling cooling, Budget budget) {
    double temperature = 0;
    for (long moves = 0; !budget.isSpent(moves); moves += MOVES_BETWEEN_LOOKS) {
      double progress = budget.progress(moves);
      temperature = cooling.at(progress);
      mover.holdFeeders(progress < FEEDERS_HELD);
      hold(temperature, MOVES_BETWEEN_LOOKS);
    }
    mover.holdFeeders(false);
    finish(temperature, budget);
  }

  /**
   * A run that was cancelled is still hot; a few quick steps down keep most of what it has learnt.
   */
  void finish(double temperature, Budget budget) {
    for (int step = 1; temperature > 0 && budget.isCancelled() && step <= QUENCH_STEPS; step++) {
      hold(temperature / (1 << step), Math.min(QUENCH_MOVES, 40 * draft.job.placements));
    }
    draft.refresh();
  }

  /** From now on, moves only the placements of these trips. */
  void confineTo(List<Integer> trips) {
    mover.scope.confineTo(draft.trips, trips);
  }

  void hold(double temperature, int moves) {
    double ticks = temperature / draft.job.legs.scale.seconds();
    for (int left = moves; left > 0; left--) {
      int allowance = (int) (ticks * dice.patience());
      if (mover.makeAny(allowance)) {
        draft.keepIfWithin(allowance);
      } else {
        draft.undo();
      }
    }
  }
}
