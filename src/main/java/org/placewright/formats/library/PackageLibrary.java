package org.placewright.formats.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.formats.yaml.Documents;
import org.placewright.support.Bundled;

/** Knows packages by name: from the user's libraries, the name itself, and the bundled list. */
public final class PackageLibrary {
  private static final String BUNDLED_PATH = "machine-profiles/packages.yaml";
  private static final LibraryFile BUNDLED =
      new LibraryFile(Documents.parse(BUNDLED_PATH, Bundled.text(BUNDLED_PATH).orElseThrow()));

  private final List<LibraryFile> own;

  private PackageLibrary(List<LibraryFile> own) {
    this.own = own;
  }

  public static PackageLibrary bundled() {
    return new PackageLibrary(List.of());
  }

  /** The bundled library under the user's files, of which the first has most authority. */
  public static PackageLibrary of(List<InputFile> files) {
    List<LibraryFile> own = new ArrayList<>();
    for (InputFile file : files) {
      own.add(new LibraryFile(Documents.parse(file.name(), file.text().text())));
    }
    return new PackageLibrary(own);
  }

  /** Whether the name is that of a standard surface-mount outline, such as a QFN. */
  public static boolean isSurfaceOutline(String name) {
    return Family.read(Words.of(name)).height() != null;
  }

  /** Each fact comes from the first source that has it. */
  public PackageData lookUp(String packageName) {
    PackageData data = PackageData.NONE;
    for (LibraryFile file : own) {
      for (PackageData entry : file.entriesFor(packageName)) {
        data = data.orElse(entry);
      }
    }
    return data.orElse(standard(packageName));
  }

  private static PackageData standard(String packageName) {
    // A spreadsheet drops the zero from 0603.
    String name =
        (packageName.length() == 3 && Character.isDigit(packageName.charAt(0)) ? "0" : "")
            + packageName.toUpperCase(Locale.ROOT);
    List<PackageData> listed = BUNDLED.entriesFor(name);
    PackageData family = Family.read(Words.of(name));
    PackageData typical = family;
    if (typical.length() == null && !listed.isEmpty()) {
      typical = listed.get(0);
    }
    PackageData stated = IpcNames.read(name);
    stated = stated.length() != null ? stated : StatedSizes.read(name);
    Double length = stated.length();
    Double typicalLength = typical.length();
    if (length == null) {
      return typical;
    }
    // A typical package of quite another size says nothing about this one's tape.
    boolean alike = typicalLength == null || Math.abs(typicalLength - length) < 0.4 * typicalLength;
    return stated.orElse(alike ? typical : PackageData.NONE.withHeight(family.height()));
  }
}
