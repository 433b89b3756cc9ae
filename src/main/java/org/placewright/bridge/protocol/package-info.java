/** The host's side of Marlin, grbl and Photon feeders. Internal: not part of the public API. */
@NullMarked
package org.placewright.bridge.protocol;

import org.jspecify.annotations.NullMarked;
