package org.placewright.motion;

import org.placewright.board.Point;

/**
 * An action with its time and place.
 *
 * @param offset that of the bank for a pick, that of the table for a place or lift, otherwise zero
 */
public record Step(Action action, double start, double end, Point gantry, Point offset) {}
