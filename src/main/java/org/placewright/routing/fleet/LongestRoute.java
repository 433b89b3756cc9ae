package org.placewright.routing.fleet;

/**
 * The longest route. A maximum is flat for every other route, so the search minimises a sum of
 * exponentials of the lengths, which is made sharper until only the longest counts.
 */
final class LongestRoute implements Objective {
  private static final double FIRST_SHARPNESS = 5;
  private static final double LAST_SHARPNESS = 100;
  private static final double ROOMY = 0.8;

  private double longest = 1;
  private double scale = 1;
  private double weight = 1;

  @Override
  public double cost(double length, long delivered, long collected) {
    return weight * Math.exp((length - longest) / scale);
  }

  @Override
  public boolean hasRoom(Route route, int delivery, int backhaul) {
    return route.length < ROOMY * longest;
  }

  @Override
  public double score(Route[] routes) {
    double most = 0;
    for (Route route : routes) {
      most = Math.max(most, route.length);
    }
    return most;
  }

  /** Scales the costs so that a unit of length costs one on the average route. */
  @Override
  public void adapt(Route[] routes, double progress) {
    longest = Math.max(score(routes), Double.MIN_NORMAL);
    scale = longest / (FIRST_SHARPNESS * Math.pow(LAST_SHARPNESS / FIRST_SHARPNESS, progress));
    double sum = 0;
    for (Route route : routes) {
      sum += Math.exp((route.length - longest) / scale);
    }
    weight = scale * routes.length / sum;
  }
}
