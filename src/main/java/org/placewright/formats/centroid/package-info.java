/** The placement files of CAD tools, read as written. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.centroid;

import org.jspecify.annotations.NullMarked;
