/**
 * The discrete-event rig, and batches of boards run on it. Internal: not part of the public API.
 */
@NullMarked
package org.placewright.simulation;

import org.jspecify.annotations.NullMarked;
