/** Bytes to and from a controller, and the rig's clock. Internal: not part of the public API. */
@NullMarked
package org.placewright.bridge.link;

import org.jspecify.annotations.NullMarked;
