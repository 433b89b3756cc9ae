package org.placewright.formats.centroid;

import java.util.Optional;
import org.placewright.formats.text.InputFile;

/** A kind of placement file, recognised by its content. */
@FunctionalInterface
public interface CentroidFormat {
  /**
   * Empty when the file is of another kind.
   *
   * @throws org.placewright.support.BadInputException when it is of this kind but cannot be used
   */
  Optional<Centroids> read(InputFile file, ReadOptions options);
}
