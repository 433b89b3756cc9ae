/**
 * Serves the dashboard page and relays its WebSocket to the broker. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.telemetry.web;

import org.jspecify.annotations.NullMarked;
