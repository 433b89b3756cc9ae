/**
 * Shares feeder set-ups among several boards on one machine. Internal: not part of the public API.
 */
@NullMarked
package org.placewright.line.family;

import org.jspecify.annotations.NullMarked;
