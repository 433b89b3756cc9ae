/** The embedded MQTT broker. Internal: not part of the public API. */
@NullMarked
package org.placewright.telemetry.broker;

import org.jspecify.annotations.NullMarked;
