/**
 * Serving customers along a line so that they wait least, once or again and again. Internal: not
 * part of the public API.
 */
@NullMarked
package org.placewright.routing.latency;

import org.jspecify.annotations.NullMarked;
