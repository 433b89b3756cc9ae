/**
 * The improvement search: moves, annealing and the race between nozzle layouts. Internal: not part
 * of the public API.
 */
@NullMarked
package org.placewright.planning.search;

import org.jspecify.annotations.NullMarked;
