/** Vehicles that both deliver and collect. Internal: not part of the public API. */
@NullMarked
package org.placewright.routing.pickup;

import org.jspecify.annotations.NullMarked;
