/** A machine in software that speaks its firmware's bytes. Internal: not part of the public API. */
@NullMarked
package org.placewright.bridge.virtual;

import org.jspecify.annotations.NullMarked;
