/**
 * Tours, vehicle routes and their bounds; knows nothing of boards. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.routing;

import org.jspecify.annotations.NullMarked;
