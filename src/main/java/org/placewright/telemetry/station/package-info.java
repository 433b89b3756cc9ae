/** One machine's jobs, as seen and driven over MQTT. Internal: not part of the public API. */
@NullMarked
package org.placewright.telemetry.station;

import org.jspecify.annotations.NullMarked;
