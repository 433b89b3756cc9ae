package org.placewright.planning.start;

/**
 * The tour-partitioning theorems' bounds, in seconds.
 *
 * @param certified whether {@code lower} rests on a true lower bound of the tour
 */
public record PartitionBounds(double lower, boolean certified, double upper) {}
