/**
 * The self-contained HTML report, and the machine view's data. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.report;

import org.jspecify.annotations.NullMarked;
