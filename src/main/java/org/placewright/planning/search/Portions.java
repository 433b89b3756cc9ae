package org.placewright.planning.search;

import org.placewright.support.Budget;

/** Hands out one budget piece by piece. Time lost between the pieces comes off the later ones. */
final class Portions {
  private final Budget budget;
  private double left = 1;

  Portions(Budget budget) {
    this.budget = budget;
  }

  /** This share of the whole, starting now. */
  Budget next(double share) {
    double taken = Math.min(share, left);
    Budget portion = budget.share(budget.countsIterations() || taken == 0 ? taken : taken / left);
    left -= taken;
    return portion;
  }

  Budget rest() {
    return next(left);
  }
}
