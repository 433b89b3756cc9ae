/** What the job runner asks of a rig. Internal: not part of the public API. */
@NullMarked
package org.placewright.execution.rig;

import org.jspecify.annotations.NullMarked;
