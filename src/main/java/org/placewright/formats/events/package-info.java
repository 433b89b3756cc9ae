/** A job's events and a batch's result as JSON. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.events;

import org.jspecify.annotations.NullMarked;
