/** Secrets, and who may watch or command. Internal: not part of the public API. */
@NullMarked
package org.placewright.telemetry.access;

import org.jspecify.annotations.NullMarked;
