/** Small pieces that every other package may use. Internal: not part of the public API. */
@NullMarked
package org.placewright.support;

import org.jspecify.annotations.NullMarked;
