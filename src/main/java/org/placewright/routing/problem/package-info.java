/**
 * The standard routing problems, each with the methods that solve it. Internal: not part of the
 * public API.
 */
@NullMarked
package org.placewright.routing.problem;

import org.jspecify.annotations.NullMarked;
