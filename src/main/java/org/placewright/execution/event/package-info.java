/** What the job runner tells its listeners. Internal: not part of the public API. */
@NullMarked
package org.placewright.execution.event;

import org.jspecify.annotations.NullMarked;
