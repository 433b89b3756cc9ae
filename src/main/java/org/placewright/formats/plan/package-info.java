/** The plan file, and its tables for spreadsheets. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.plan;

import org.jspecify.annotations.NullMarked;
