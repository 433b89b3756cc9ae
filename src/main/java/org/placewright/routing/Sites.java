package org.placewright.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Points in the plane, numbered from 0, whose costs are worked out on demand. */
public final class Sites implements Costs {
  private final double[] x;
  private final double[] y;
  private final Distance distance;

  public Sites(double[] x, double[] y, Distance distance) {
    this.x = x.clone();
    this.y = y.clone();
    this.distance = distance;
  }

  public int size() {
    return x.length;
  }

  public double x(int site) {
    return x[site];
  }

  public double y(int site) {
    return y[site];
  }

  public Distance distance() {
    return distance;
  }

  @Override
  public double between(int from, int to) {
    return distance.of(x[from] - x[to], y[from] - y[to]);
  }

  /** These sites alone, numbered in the order given. */
  public Sites subset(int[] sites) {
    return new Sites(
        Arrays.stream(sites).mapToDouble(this::x).toArray(),
        Arrays.stream(sites).mapToDouble(this::y).toArray(),
        distance);
  }

  /** The same points under another distance. */
  public Sites measuredBy(Distance other) {
    return new Sites(x, y, other);
  }

  /** For each site, up to this many other sites, nearest first. */
  public int[][] neighbours(int count) {
    SiteTree tree = new SiteTree(this);
    return IntStream.range(0, size()).mapToObj(s -> tree.nearest(s, count)).toArray(int[][]::new);
  }
}
