/**
 * The record from which a board that was cut off is resumed. Internal: not part of the public API.
 */
@NullMarked
package org.placewright.execution.journal;

import org.jspecify.annotations.NullMarked;
