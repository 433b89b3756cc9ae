package org.placewright.machine;

import org.placewright.board.Point;

/**
 * A fixed place where a spindle spends {@code time} seconds: camera, nozzle changer or discard bin.
 */
public record Station(Point at, double time) {}
