/**
 * What the shop-floor commands found, for a report or a terminal. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.report.floor;

import org.jspecify.annotations.NullMarked;
