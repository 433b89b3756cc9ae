/** Driving a rig by hand: jogging, teaching and aligning. Internal: not part of the public API. */
@NullMarked
package org.placewright.bridge.console;

import org.jspecify.annotations.NullMarked;
