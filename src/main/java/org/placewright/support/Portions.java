package org.placewright.support;

/** Hands out one budget piece by piece. Time lost between the pieces comes off the later ones. */
public final class Portions {
  private final Budget budget;
  private double left = 1;

  public Portions(Budget budget) {
    this.budget = budget;
  }

  /** This share of the whole, starting now. */
  public Budget next(double share) {
    double taken = Math.min(share, left);
    Budget portion = budget.share(budget.countsIterations() || taken == 0 ? taken : taken / left);
    left -= taken;
    return portion;
  }

  public Budget rest() {
    return next(left);
  }
}
