package org.placewright.routing.fleet;

import java.util.SplittableRandom;
import org.placewright.routing.Costs;
import org.placewright.routing.Indices;

/** Puts customers back one by one where they cost least, now and then overlooking a place. */
final class Reinsertion {
  private static final int NEAR = 10;
  private static final double BLINK = 0.01;

  private final Draft draft;
  private final Objective objective;
  private final SplittableRandom random;
  private final double[] keys;
  private final long[] triedAt;
  private final int[] roomy;
  private int roomyCount;
  private long attempt;

  private double least;
  private int bestRoute;
  private int bestPosition;
  private int bestSite;

  Reinsertion(Draft draft, Objective objective, SplittableRandom random) {
    this.draft = draft;
    this.objective = objective;
    this.random = random;
    keys = new double[draft.customers.count()];
    roomy = new int[draft.routes.length];
    triedAt = new long[draft.routes.length];
  }

  /** Gives up, and returns false, once the draft's changes add more than the allowed cost. */
  boolean recreate(int[] removed, int count, double allowed) {
    order(removed, count);
    listRoomyRoutes(removed, count);
    double change = draft.change(objective);
    for (int i = 0; i < count; i++) {
      least = Double.POSITIVE_INFINITY;
      bestRoute = Draft.ABSENT;
      for (int site : draft.customers.sites(removed[i])) {
        tryRoutes(removed[i], site);
      }
      change += least;
      if (change > allowed) {
        return false;
      }
      draft.insert(bestRoute, bestPosition, bestSite);
    }
    return true;
  }

  private void listRoomyRoutes(int[] removed, int count) {
    boolean deliveries = false;
    boolean backhauls = false;
    for (int i = 0; i < count; i++) {
      boolean backhaul = draft.loads.backhaul(draft.customers.sites(removed[i])[0]) > 0;
      backhauls |= backhaul;
      deliveries |= !backhaul;
    }
    roomyCount = 0;
    for (int index = 0; index < roomy.length; index++) {
      Route route = draft.routes[index];
      if ((deliveries && objective.hasRoom(route, 1, 0))
          || (backhauls && objective.hasRoom(route, 0, 1))) {
        roomy[roomyCount++] = index;
      }
    }
  }

  /** At random, heaviest first, farthest first or nearest first. */
  private void order(int[] removed, int count) {
    Indices.shuffle(removed, count, random);
    int rule = random.nextInt(11);
    for (int i = 0; i < count && rule >= 4; i++) {
      int customer = removed[i];
      int site = draft.customers.sites(customer)[0];
      double out = draft.costs.between(draft.routes[0].depot, site);
      double key = rule < 8 ? -draft.loads.amount(site) : (rule < 10 ? -out : out);
      int at = i;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        removed[at] = removed[at - 1];
      }
      keys[at] = key;
      removed[at] = customer;
    }
  }

  private void tryRoutes(int customer, int site) {
    attempt++;
    int delivery = draft.loads.delivery(site);
    int backhaul = draft.loads.backhaul(site);
    int emptyDepot = -1;
    for (int i = 0; i < roomyCount; i++) {
      int index = roomy[i];
      Route route = draft.routes[index];
      if (objective.hasRoom(route, delivery, backhaul)
          && (route.size > 0 || route.depot != emptyDepot)) {
        emptyDepot = route.size == 0 ? route.depot : emptyDepot;
        tryRoute(index, site);
      }
    }
    int[] near = draft.customers.near(customer);
    for (int i = 0; i < Math.min(NEAR, near.length); i++) {
      if (draft.routeOf(near[i]) != Draft.ABSENT) {
        tryRoute(draft.routeOf(near[i]), site);
      }
    }
    boolean homeless = bestRoute == Draft.ABSENT;
    for (int index = 0; homeless && index < draft.routes.length; index++) {
      tryRoute(index, site);
    }
  }

  private void tryRoute(int index, int site) {
    if (triedAt[index] == attempt) {
      return;
    }
    triedAt[index] = attempt;
    Route route = draft.routes[index];
    long delivered = route.delivered + draft.loads.delivery(site);
    long collected = route.collected + draft.loads.backhaul(site);
    double now = objective.cost(route);
    if (objective.cost(route.length, delivered, collected) - now >= least) {
      return;
    }
    boolean backhaul = draft.loads.backhaul(site) > 0;
    int best = backhaul ? route.firstBackhaul : 0;
    int last = backhaul ? route.size : route.firstBackhaul;
    Costs costs = draft.costs;
    double shortest = Double.POSITIVE_INFINITY;
    int before = route.at(best - 1);
    double in = costs.between(site, before);
    for (int position = best; position <= last; position++) {
      int after = route.at(position);
      double out = costs.between(site, after);
      double detour = in + out - costs.between(before, after);
      if (detour < shortest
          && (shortest == Double.POSITIVE_INFINITY || random.nextDouble() > BLINK)) {
        shortest = detour;
        best = position;
      }
      in = out;
      before = after;
    }
    double extra = objective.cost(route.length + shortest, delivered, collected) - now;
    if (extra < least || bestRoute == Draft.ABSENT) {
      least = extra;
      bestRoute = index;
      bestPosition = best;
      bestSite = site;
    }
  }
}
