/**
 * Topics, payload encoding and a station's link to its broker. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.telemetry.mqtt;

import org.jspecify.annotations.NullMarked;
