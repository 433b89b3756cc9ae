/**
 * Routes for several vehicles, improved by removing and reinserting strings. Internal: not part of
 * the public API.
 */
@NullMarked
package org.placewright.routing.fleet;

import org.jspecify.annotations.NullMarked;
