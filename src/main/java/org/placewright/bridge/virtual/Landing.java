package org.placewright.bridge.virtual;

import org.placewright.board.Part;
import org.placewright.board.Point;

/**
 * A part on the board.
 *
 * @param at in the machine, with the table at zero
 * @param degrees anticlockwise from how it lies in a feeder that is not turned
 */
public record Landing(Part part, Point at, double degrees) {}
