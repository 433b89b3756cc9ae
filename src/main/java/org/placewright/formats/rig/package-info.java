/** Rig settings, taught positions and G-code as files. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.rig;

import org.jspecify.annotations.NullMarked;
