/** Machine profiles and set-up files. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.profile;

import org.jspecify.annotations.NullMarked;
