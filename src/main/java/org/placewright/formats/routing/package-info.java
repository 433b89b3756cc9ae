/** Reads TSPLIB, VRPLIB and min-max multi-depot files. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.routing;

import org.jspecify.annotations.NullMarked;
