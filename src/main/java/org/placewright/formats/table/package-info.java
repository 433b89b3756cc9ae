/** Rows and cells from CSV, HTML and workbooks. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.table;

import org.jspecify.annotations.NullMarked;
