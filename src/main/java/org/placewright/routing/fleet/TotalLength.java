package org.placewright.routing.fleet;

/** Total length. Overloads are allowed at a price, which moves to keep them passing. */
final class TotalLength implements Objective {
  /** The price moves by this share at least, and by enough to move often in a short search. */
  private static final double LEAST_STEP = 0.01;

  private static final double STEPS_PER_SEARCH = 30;
  private static final double HURRY = 1.3;
  private static final double PRICE_RANGE = 1e4;

  private final int capacity;
  private final boolean needsDelivery;
  private final double firstPrice;
  private double price;
  private double lastProgress;
  private boolean everLegal;

  TotalLength(int capacity, boolean needsDelivery, double firstPrice) {
    this.capacity = capacity;
    this.needsDelivery = needsDelivery;
    this.firstPrice = firstPrice;
    price = firstPrice;
  }

  @Override
  public double cost(double length, long delivered, long collected) {
    return length + price * excess(delivered, collected);
  }

  @Override
  public boolean hasRoom(Route route, int delivery, int backhaul) {
    return route.delivered + delivery <= capacity && route.collected + backhaul <= capacity;
  }

  @Override
  public double score(Route[] routes) {
    double total = 0;
    for (Route route : routes) {
      if (excess(route.delivered, route.collected) > 0) {
        return Double.POSITIVE_INFINITY;
      }
      total += route.length;
    }
    return total;
  }

  @Override
  public void adapt(Route[] routes, double progress) {
    boolean broken = Double.isInfinite(score(routes));
    everLegal |= !broken;
    double step = 1 + Math.max(LEAST_STEP, STEPS_PER_SEARCH * (progress - lastProgress));
    lastProgress = progress;
    price *= broken ? Math.max(step, everLegal ? 1 : HURRY) : 1 / step;
    price = Math.max(firstPrice / PRICE_RANGE, Math.min(firstPrice * PRICE_RANGE, price));
  }

  /** A missing delivery counts half, so that a new route is the way out of an overload. */
  private double excess(long delivered, long collected) {
    long overload = Math.max(0, delivered - capacity) + Math.max(0, collected - capacity);
    return needsDelivery && delivered == 0 ? overload + collected / 2.0 : overload;
  }
}
