/** Linear programs and their two solvers. Internal: not part of the public API. */
@NullMarked
package org.placewright.motion.lp;

import org.jspecify.annotations.NullMarked;
