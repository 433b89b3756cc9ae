package org.placewright.routing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Disjoint sets of sites, of which a route visits one each. A plain customer is a group of one. */
public final class Groups {
  private static final int NEAR = 64;

  private final int[][] members;
  private final int[] groupOf;
  private final int[][] near;

  public Groups(Sites sites, List<List<Integer>> groups) {
    members = groups.stream().map(Indices::array).toArray(int[][]::new);
    groupOf = new int[sites.size()];
    Arrays.fill(groupOf, -1);
    for (int group = 0; group < members.length; group++) {
      for (int site : members[group]) {
        groupOf[site] = group;
      }
    }
    near = new Sites(centres(sites::x), centres(sites::y), sites.distance()).neighbours(NEAR);
  }

  public static Groups singles(Sites sites, List<Integer> customers) {
    return new Groups(sites, customers.stream().map(List::of).toList());
  }

  public int count() {
    return members.length;
  }

  /** Not a copy, for the searches' sake. */
  public int[] sites(int group) {
    return members[group];
  }

  /** The group of a site; -1 for a depot. */
  public int of(int site) {
    return groupOf[site];
  }

  /** The nearest other groups by their centres, nearest first. Not a copy. */
  public int[] near(int group) {
    return near[group];
  }

  private double[] centres(IntToDoubleFunction coordinate) {
    return Arrays.stream(members)
        .mapToDouble(group -> Arrays.stream(group).mapToDouble(coordinate).average().orElseThrow())
        .toArray();
  }
}
