/**
 * Constructed plans: tour partitioning and the OpenPnP baseline. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.planning.start;

import org.jspecify.annotations.NullMarked;
