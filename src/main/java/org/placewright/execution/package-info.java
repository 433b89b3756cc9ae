/**
 * The job runner: one state machine for simulated and real rigs. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.execution;

import org.jspecify.annotations.NullMarked;
