/** From a package's name to its size, nozzle and tape. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.library;

import org.jspecify.annotations.NullMarked;
