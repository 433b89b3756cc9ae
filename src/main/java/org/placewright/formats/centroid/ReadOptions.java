package org.placewright.formats.centroid;

import java.util.Map;
import java.util.Optional;
import org.placewright.board.Side;
import org.placewright.formats.table.Column;

/**
 * What the user says about a file that does not say it itself.
 *
 * @param side the side of rows in a file that names none
 * @param columns for each, a heading or a number from 1
 */
public record ReadOptions(Optional<Unit> unit, Optional<Side> side, Map<Column, String> columns) {}
