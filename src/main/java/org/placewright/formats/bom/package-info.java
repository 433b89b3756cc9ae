/** Bills of materials. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.bom;

import org.jspecify.annotations.NullMarked;
