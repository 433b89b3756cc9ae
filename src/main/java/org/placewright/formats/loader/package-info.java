/** From the rows of a placement file to a board to plan. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.loader;

import org.jspecify.annotations.NullMarked;
