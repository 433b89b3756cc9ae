package org.placewright.routing;

/** Closed tours through sites. */
public final class Tours {
  private Tours() {}

  /** A fair tour from site 0, in near-linear time. */
  public static int[] quick(Sites sites) {
    SiteTree tree = new SiteTree(sites);
    int[] tour = new int[sites.size()];
    for (int i = 1; i < tour.length; i++) {
      tree.remove(tour[i - 1]);
      tour[i] = tree.nearest(tour[i - 1], 1)[0];
    }
    return tour;
  }
}
