package org.placewright.routing;

/** The costs between sites, in single precision, tabulated while the table fits in 64 MB. */
public final class CostTable implements Costs {
  private static final int MOST_SITES = 4000;

  private final Sites sites;
  private final int size;
  private final float[] table;

  public CostTable(Sites sites) {
    this.sites = sites;
    size = sites.size() <= MOST_SITES ? sites.size() : 0;
    table = new float[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        table[a * size + b] = (float) sites.between(a, b);
      }
    }
  }

  @Override
  public double between(int from, int to) {
    return size > 0 ? table[from * size + to] : sites.between(from, to);
  }
}
