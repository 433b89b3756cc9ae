package org.placewright.board;

/**
 * One part at its site, as the machine sees it from above.
 *
 * @param ref unique on its board
 * @param position from the table's origin, after any mirroring and shifting
 * @param rotation degrees anticlockwise from how the part lies in its feeder
 */
public record Placement(String ref, Part part, Point position, double rotation) {}
