/** A cycle time that no valid plan can beat. Internal: not part of the public API. */
@NullMarked
package org.placewright.planning.bound;

import org.jspecify.annotations.NullMarked;
