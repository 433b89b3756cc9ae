package org.placewright.routing.problem;

/** How routes are found. */
public enum Method {
  /** Improves the best construction until the budget is spent. */
  SEARCH,
  /** Tour partitioning with full vehicles. */
  FULL_LOAD,
  /** Tour partitioning with loads of any size. */
  PARTIAL_LOAD,
  /** Circular regional partitioning. */
  REGIONS,
  /** The assignment LP with load rebalancing. */
  LOAD_BALANCING,
  /** An equitable convex partition among the depots. */
  CONVEX_PARTITION
}
