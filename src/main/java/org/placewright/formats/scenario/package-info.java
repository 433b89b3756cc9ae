/** Scenario files. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.scenario;

import org.jspecify.annotations.NullMarked;
