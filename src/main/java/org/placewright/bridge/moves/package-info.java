/**
 * From a job's commands to motor moves, their limits and their times. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.bridge.moves;

import org.jspecify.annotations.NullMarked;
