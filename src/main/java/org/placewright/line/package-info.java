/**
 * Several machines in a row, and several boards on one machine. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.line;

import org.jspecify.annotations.NullMarked;
