/** Where things really are on one machine. Internal: not part of the public API. */
@NullMarked
package org.placewright.bridge.teach;

import org.jspecify.annotations.NullMarked;
