/**
 * Reads commands and keeps out those that must not reach a machine. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.telemetry.command;

import org.jspecify.annotations.NullMarked;
