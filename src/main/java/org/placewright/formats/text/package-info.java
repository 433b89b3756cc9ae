/**
 * Users' files as bytes and text, however they were saved. Internal: not part of the public API.
 */
@NullMarked
package org.placewright.formats.text;

import org.jspecify.annotations.NullMarked;
