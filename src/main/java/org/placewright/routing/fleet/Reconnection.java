package org.placewright.routing.fleet;

import java.util.SplittableRandom;
import org.placewright.routing.Costs;

/**
 * Joins two near customers by reversing a stretch of their route or trading their routes' tails:
 * changes that reinserting short strings hardly ever makes. Loads are left for it to repair.
 */
final class Reconnection {
  private static final int NEAR = 12;
  private static final int TRIES = 30;

  private final Draft draft;
  private final SplittableRandom random;
  private final int[] fromFirst;
  private final int[] fromSecond;

  Reconnection(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    fromFirst = new int[draft.customers.count()];
    fromSecond = new int[draft.customers.count()];
  }

  /** Makes one join that adds less than this length, if it finds one; returns a customer there. */
  int joinSomewhere(double allowed) {
    int customer = 0;
    for (int i = 0; i < TRIES; i++) {
      customer = random.nextInt(draft.customers.count());
      int[] near = draft.customers.near(customer);
      if (near.length == 0
          || join(customer, near[random.nextInt(Math.min(NEAR, near.length))], allowed)) {
        break;
      }
    }
    return customer;
  }

  private boolean join(int customer, int other, double allowed) {
    int first = draft.routeOf(customer);
    int second = draft.routeOf(other);
    int i = draft.routes[first].positionOf(draft.siteOf(customer));
    int j = draft.routes[second].positionOf(draft.siteOf(other));
    int past = random.nextInt(2);
    if (first == second) {
      return reverse(first, Math.min(i, j) + past, Math.max(i, j) + past, allowed);
    }
    return random.nextBoolean()
        ? tradeTails(first, i + 1, second, j, allowed)
        : tradeTailForHead(first, i + past, second, j + past, allowed);
  }

  /** Cuts lie before the positions given. */
  private boolean reverse(int index, int from, int to, double allowed) {
    Route route = draft.routes[index];
    if (to - from < 2
        || (from < route.firstBackhaul && to > route.firstBackhaul)
        || added(route.at(from - 1), route.at(from), route.at(to - 1), route.at(to)) >= allowed) {
      return false;
    }
    takeOut(index, from, to, fromFirst);
    for (int k = 0; k < to - from; k++) {
      draft.insert(index, from + k, fromFirst[k]);
    }
    return true;
  }

  private boolean tradeTails(int first, int i, int second, int j, double allowed) {
    Route a = draft.routes[first];
    Route b = draft.routes[second];
    if ((i > a.firstBackhaul && j < b.firstBackhaul)
        || (j > b.firstBackhaul && i < a.firstBackhaul)
        || added(a.at(i - 1), a.at(i), b.at(j), b.at(j - 1)) >= allowed) {
      return false;
    }
    int ofFirst = takeOut(first, i, a.size, fromFirst);
    int ofSecond = takeOut(second, j, b.size, fromSecond);
    while (ofSecond > 0) {
      draft.insert(first, a.size, fromSecond[--ofSecond]);
    }
    while (ofFirst > 0) {
      draft.insert(second, b.size, fromFirst[--ofFirst]);
    }
    return true;
  }

  private boolean tradeTailForHead(int first, int i, int second, int j, double allowed) {
    Route a = draft.routes[first];
    Route b = draft.routes[second];
    if (a.collected + b.collected > 0
        || added(a.at(i - 1), a.at(i), b.at(j - 1), b.at(j)) >= allowed) {
      return false;
    }
    int ofFirst = takeOut(first, i, a.size, fromFirst);
    int ofSecond = takeOut(second, 0, j, fromSecond);
    for (int k = 0; k < ofSecond; k++) {
      draft.insert(first, a.size, fromSecond[k]);
    }
    for (int k = 0; k < ofFirst; k++) {
      draft.insert(second, k, fromFirst[k]);
    }
    return true;
  }

  /** What it adds to replace the edges a-b and c-d by a-c and b-d. */
  private double added(int a, int b, int c, int d) {
    Costs costs = draft.costs;
    return costs.between(a, c) + costs.between(b, d) - costs.between(a, b) - costs.between(c, d);
  }

  /** Writes the sites taken out last first, and returns their number. */
  private int takeOut(int index, int from, int to, int[] sites) {
    for (int at = to - 1; at >= from; at--) {
      sites[to - 1 - at] = draft.routes[index].stops[at];
      draft.remove(index, at);
    }
    return to - from;
  }
}
