package org.placewright.machine;

import org.placewright.board.Point;

/**
 * The arm that carries the head.
 *
 * @param startDelay seconds that a controller adds to every move of the gantry
 */
public record Gantry(Body body, Point home, double startDelay) {}
