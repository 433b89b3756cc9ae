/** What a profile says about its controller and wiring. Internal: not part of the public API. */
@NullMarked
package org.placewright.bridge.settings;

import org.jspecify.annotations.NullMarked;
