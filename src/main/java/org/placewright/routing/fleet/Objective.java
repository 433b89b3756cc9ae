package org.placewright.routing.fleet;

/** What a search minimises: a sum of route costs that steers it toward a good true score. */
interface Objective {

  /** Never falls as the length grows. */
  double cost(double length, long delivered, long collected);

  default double cost(Route route) {
    return cost(route.length, route.delivered, route.collected);
  }

  /** Whether this route is worth trying for a stop, however far away it runs. */
  boolean hasRoom(Route route, int delivery, int backhaul);

  /** The true cost; infinite if the routes break a rule. */
  double score(Route[] routes);

  /** Called every few iterations, to tune the costs. */
  void adapt(Route[] routes, double progress);
}
