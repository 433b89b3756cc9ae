package org.placewright.formats.openpnp;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.placewright.formats.centroid.CentroidFormat;
import org.placewright.formats.centroid.Centroids;
import org.placewright.formats.centroid.ReadOptions;
import org.placewright.formats.text.InputFile;

/** OpenPnP's board, panel and job files. */
public final class OpenPnpFormat implements CentroidFormat {
  private static final int OPENING_BYTES = 16_384;

  /** Matched against raw bytes less their zeros, so any byte-order mark may come first. */
  private static final Pattern OPENING = Pattern.compile("(?s)[\\s\\x80-\\xff]*+(?=<).*?<openpnp-");

  @Override
  public Optional<Centroids> read(InputFile file, ReadOptions options) {
    byte[] bytes = file.bytes();
    String opening =
        new String(bytes, 0, Math.min(bytes.length, OPENING_BYTES), StandardCharsets.ISO_8859_1);
    return OPENING.matcher(opening.replace("\0", "")).lookingAt()
        ? Optional.of(new Flattener(file).read())
        : Optional.empty();
  }
}
