/**
 * Turns one revision of a board into another while its paste is wet. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.planning.rework;

import org.jspecify.annotations.NullMarked;
