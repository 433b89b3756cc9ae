/** Line files. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.line;

import org.jspecify.annotations.NullMarked;
