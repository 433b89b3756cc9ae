/**
 * Which feeder an operator serves next, and the rounds that keep a line fed. Internal: not part of
 * the public API.
 */
@NullMarked
package org.placewright.line.refill;

import org.jspecify.annotations.NullMarked;
