package org.placewright.bridge.teach;

import org.placewright.board.Point;

/**
 * A point of the board, and where a nozzle found it with the table at zero.
 *
 * @param board in the board's coordinates
 */
public record Mark(String ref, Point board, Point machine) {}
