package org.placewright.execution;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.placewright.machine.Feeder;

/**
 * One reel or tray during a job.
 *
 * @param left absent when the reel is not counted
 * @param used parts from it that were placed
 * @param wasted parts from it that were mispicked, rejected or thrown away
 * @param refills how often it was refilled after running empty
 * @param available false while it is empty or stuck
 * @param secondsToEmpty at the present rate of use; absent when it is not counted or not used
 */
public record FeederStatus(
    Feeder feeder,
    OptionalInt left,
    int perBoard,
    long used,
    long wasted,
    int refills,
    boolean available,
    OptionalDouble secondsToEmpty) {}
