package org.placewright.formats.library;

import java.util.List;
import java.util.Map;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;

/** Knows packages by name. */
public final class PackageLibrary {
  private static final Map<String, PackageData> CHIPS =
      Map.of(
          "0402", PackageData.NONE.withBody(1, 0.5),
          "0603", PackageData.NONE.withBody(1.6, 0.8),
          "0805", PackageData.NONE.withBody(2, 1.25),
          "1206", PackageData.NONE.withBody(3.2, 1.6),
          "SOT", PackageData.NONE.withBody(2.9, 1.6));

  private PackageLibrary() {}

  public static PackageLibrary bundled() {
    return new PackageLibrary();
  }

  public PackageLibrary overriddenBy(List<InputFile> files) {
    return this;
  }

  public PackageData lookUp(String name) {
    return Words.of(name).stream()
        .filter(CHIPS::containsKey)
        .map(CHIPS::get)
        .findFirst()
        .orElse(PackageData.NONE);
  }
}
