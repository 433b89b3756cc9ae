/**
 * The public API: start at {@link org.placewright.Placewright}. Every other package is internal and
 * may change in any release.
 *
 * <p>Lengths are millimetres, times seconds and angles degrees. Nothing takes or returns null, and
 * boards, machines, plans and results are immutable.
 */
@NullMarked
package org.placewright;

import org.jspecify.annotations.NullMarked;
