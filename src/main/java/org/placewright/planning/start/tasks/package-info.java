/**
 * What both constructions work with: placements tied to feeders, spindles and nozzles. Internal:
 * not part of the public API.
 */
@NullMarked
package org.placewright.planning.start.tasks;

import org.jspecify.annotations.NullMarked;
