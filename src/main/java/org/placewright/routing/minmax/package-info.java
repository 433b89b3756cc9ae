/**
 * Sharing customers among depots so that the longest route is short. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.routing.minmax;

import org.jspecify.annotations.NullMarked;
