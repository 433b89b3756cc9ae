package org.placewright.planning;

/** How the order of work is found. */
public enum Strategy {
  /** Improves a constructed start until the budget is spent. */
  SEARCH,
  /** Tour partitioning with a full head on every trip. */
  FULL_LOAD,
  /** Tour partitioning that may leave part-loaded. */
  PARTIAL_LOAD,
  /** Partial load that also counts the wait for a moving bank. */
  WAITING_COST,
  /** The greedy order that OpenPnP follows; the baseline. */
  OPENPNP
}
