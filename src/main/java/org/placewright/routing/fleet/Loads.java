package org.placewright.routing.fleet;

import java.util.List;

/**
 * What each site receives from the depot or sends back to it, and what one vehicle holds. A site
 * does one or the other; a route makes its deliveries first.
 */
public final class Loads {
  private final int[] deliveries;
  private final int[] backhauls;
  private final int capacity;

  /** Both arrays are by site. */
  public Loads(int[] deliveries, int[] backhauls, int capacity) {
    this.deliveries = deliveries.clone();
    this.backhauls = backhauls.clone();
    this.capacity = capacity;
  }

  /** One unit to each of the first sites, and one from each of the second. */
  public static Loads units(int sites, List<Integer> to, List<Integer> from, int capacity) {
    Loads loads = new Loads(new int[sites], new int[sites], capacity);
    to.forEach(site -> loads.deliveries[site] = 1);
    from.forEach(site -> loads.backhauls[site] = 1);
    return loads;
  }

  public int delivery(int site) {
    return deliveries[site];
  }

  public int backhaul(int site) {
    return backhauls[site];
  }

  /** The delivery or the backhaul, whichever the site has. */
  public int amount(int site) {
    return deliveries[site] + backhauls[site];
  }

  public int capacity() {
    return capacity;
  }
}
