/**
 * Shares a board among a line's machines so that the slowest is fastest. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.line.balance;

import org.jspecify.annotations.NullMarked;
