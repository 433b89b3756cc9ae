/** Commands that parse, call and print. Internal: not part of the public API. */
@NullMarked
package org.placewright.cli;

import org.jspecify.annotations.NullMarked;
