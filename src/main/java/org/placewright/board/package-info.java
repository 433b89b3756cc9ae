/** Parts and where they go. Internal: not part of the public API. */
@NullMarked
package org.placewright.board;

import org.jspecify.annotations.NullMarked;
