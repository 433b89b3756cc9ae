package org.placewright.formats.loader;

import java.util.List;
import java.util.Optional;
import org.placewright.formats.centroid.AllegroPlacement;
import org.placewright.formats.centroid.CentroidFormat;
import org.placewright.formats.centroid.Centroids;
import org.placewright.formats.centroid.EagleMount;
import org.placewright.formats.centroid.GerberComponents;
import org.placewright.formats.centroid.HeadedTable;
import org.placewright.formats.centroid.NumberedColumns;
import org.placewright.formats.centroid.ReadOptions;
import org.placewright.formats.centroid.Unrecognised;
import org.placewright.formats.openpnp.OpenPnpFormat;
import org.placewright.formats.text.InputFile;

/** The kinds of placement file, in the order in which they are tried. */
final class BoardFormats {
  private static final List<CentroidFormat> FORMATS =
      List.of(
          new OpenPnpFormat(),
          new GerberComponents(),
          new NumberedColumns(),
          new HeadedTable(),
          new AllegroPlacement(),
          new EagleMount());

  private BoardFormats() {}

  static Centroids read(InputFile file, ReadOptions options) {
    for (CentroidFormat format : FORMATS) {
      Optional<Centroids> centroids = format.read(file, options);
      if (centroids.isPresent()) {
        return centroids.get();
      }
    }
    throw Unrecognised.error(file, options);
  }
}
