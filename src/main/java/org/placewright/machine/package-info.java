/** The machine and its timing model. Internal: not part of the public API. */
@NullMarked
package org.placewright.machine;

import org.jspecify.annotations.NullMarked;
