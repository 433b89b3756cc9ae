package org.placewright.formats.centroid;

import java.util.Locale;
import java.util.Optional;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;

/** A Gerber X3 component layer. */
public final class GerberComponents implements CentroidFormat {
  private static final int HEADER = 20_000;

  @Override
  public Optional<Centroids> read(InputFile file, ReadOptions options) {
    if (Tables.isWorkbook(file)) {
      return Optional.empty();
    }
    String text = file.text().text();
    String start = text.substring(0, Math.min(text.length(), HEADER)).toUpperCase(Locale.ROOT);
    if (!start.contains("%FSLA") && !start.contains("%TF.FILEFUNCTION")) {
      return Optional.empty();
    }
    return Optional.of(
        LayoutReader.read(file.name(), new GerberLayer(file.text()).read(), options));
  }
}
