/**
 * A plan as trips on primitive arrays, with incremental costs and undo. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.planning.trips;

import org.jspecify.annotations.NullMarked;
