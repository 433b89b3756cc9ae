/** From an order of actions to a timed, validated plan. Internal: not part of the public API. */
@NullMarked
package org.placewright.motion;

import org.jspecify.annotations.NullMarked;
