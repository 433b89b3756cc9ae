/** Chooses feeders, nozzles and the order of work. Internal: not part of the public API. */
@NullMarked
package org.placewright.planning;

import org.jspecify.annotations.NullMarked;
