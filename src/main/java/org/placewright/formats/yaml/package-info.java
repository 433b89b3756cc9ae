/** YAML and JSON as trees that know their lines. Internal: not part of the public API. */
@NullMarked
package org.placewright.formats.yaml;

import org.jspecify.annotations.NullMarked;
