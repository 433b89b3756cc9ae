package org.placewright.machine;

import org.placewright.board.Point;

/** The worktable. A site is at {@code origin}, plus its board position, plus the table's offset. */
public record Table(Point origin, Body body) {}
