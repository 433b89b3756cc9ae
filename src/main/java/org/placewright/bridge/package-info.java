/** The rig that drives a G-code machine. Internal: not part of the public API. */
@NullMarked
package org.placewright.bridge;

import org.jspecify.annotations.NullMarked;
