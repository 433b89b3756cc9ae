/**
 * OpenPnP's boards, panels, jobs and machines, read and written. Internal: not part of the public
 * API.
 */
@NullMarked
package org.placewright.formats.openpnp;

import org.jspecify.annotations.NullMarked;
