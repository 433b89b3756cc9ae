/** Puts stations, a broker and the dashboard together. Internal: not part of the public API. */
@NullMarked
package org.placewright.telemetry;

import org.jspecify.annotations.NullMarked;
