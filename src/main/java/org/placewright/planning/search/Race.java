package org.placewright.planning.search;

import org.placewright.planning.trips.Job;

/**
 * How large a race the budget affords.
 *
 * @param share of the whole budget
 */
record Race(double share, int entrants) {
  private static final int MOST_ENTRANTS = 36;
  private static final double GREATEST_SHARE = 0.7;

  /** With this many moves a placement, a longer final would gain nothing. */
  private static final double AMPLE_EFFORT = 400_000;

  /** Takes the moves that the whole budget affords for each placement. */
  static Race of(Job job, double effort, int threads) {
    // A gang-pick layout is settled at the start, so trying many gains more than annealing one for
    // long.
    double leastShare = job.stops.gangPick ? 0.6 : 0.15;
    double effortAnEntrant = job.stops.gangPick ? 1100 : 2200;
    double share = Math.max(leastShare, Math.min(GREATEST_SHARE, effort / AMPLE_EFFORT));
    double entrants =
        Math.min(MOST_ENTRANTS, StrictMath.pow(effort * share / effortAnEntrant, 0.75));
    return new Race(share, (int) Math.max(1, threads * Math.rint(entrants / threads)));
  }
}
