package org.placewright.routing.fleet;

import java.util.Arrays;
import java.util.List;
import org.placewright.routing.Costs;
import org.placewright.routing.Groups;

/** The routes that a search is working on. Changes stand only once they are kept. */
final class Draft {
  static final int ABSENT = -1;

  final Costs costs;
  final Groups customers;
  final Loads loads;
  final Route[] routes;
  private final Route[] saved;
  private final int[] routeOf;
  private final int[] siteOf;
  private final boolean[] isTouched;
  private final int[] touched;
  private int touchedCount;

  /** One empty route for each of these depots. */
  Draft(Costs costs, Groups customers, Loads loads, List<Integer> depots) {
    this.costs = costs;
    this.customers = customers;
    this.loads = loads;
    routes = depots.stream().map(Route::new).toArray(Route[]::new);
    saved = depots.stream().map(Route::new).toArray(Route[]::new);
    routeOf = new int[customers.count()];
    Arrays.fill(routeOf, ABSENT);
    siteOf = new int[customers.count()];
    isTouched = new boolean[routes.length];
    touched = new int[routes.length];
  }

  int routeOf(int customer) {
    return routeOf[customer];
  }

  int siteOf(int customer) {
    return siteOf[customer];
  }

  void insert(int route, int position, int site) {
    touch(route).insert(position, site, costs, loads);
    locate(site, route);
  }

  /** Returns the customer that was there. */
  int remove(int route, int position) {
    int customer = customers.of(routes[route].stops[position]);
    touch(route).remove(position, costs, loads);
    routeOf[customer] = ABSENT;
    return customer;
  }

  /** What the changes not yet kept add to the cost. */
  double change(Objective objective) {
    double change = 0;
    for (int i = 0; i < touchedCount; i++) {
      change += objective.cost(routes[touched[i]]) - objective.cost(saved[touched[i]]);
    }
    return change;
  }

  void keep() {
    while (touchedCount > 0) {
      isTouched[touched[--touchedCount]] = false;
    }
  }

  void undo() {
    for (int i = 0; i < touchedCount; i++) {
      Route route = routes[touched[i]];
      route.copy(saved[touched[i]]);
      for (int position = 0; position < route.size; position++) {
        locate(route.stops[position], touched[i]);
      }
    }
    keep();
  }

  private void locate(int site, int route) {
    int customer = customers.of(site);
    routeOf[customer] = route;
    siteOf[customer] = site;
  }

  private Route touch(int route) {
    if (!isTouched[route]) {
      isTouched[route] = true;
      touched[touchedCount++] = route;
      saved[route].copy(routes[route]);
    }
    return routes[route];
  }
}
