package org.placewright.support;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** What the names that users give to files mean. */
public final class FileNames {
  private FileNames() {}

  /** The name without folder and extension, whichever system wrote it. */
  public static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /**
   * The file that a NAME_OR_FILE stands for, from this folder: anything that names a folder or
   * exists. Empty for the name of something bundled.
   */
  public static Optional<Path> unlessBundled(String nameOrPath, Path folder) {
    try {
      Path path = folder.resolve(nameOrPath);
      boolean plainlyPath = Path.of(nameOrPath).getParent() != null;
      return plainlyPath || (Files.exists(path) && !Files.isDirectory(path))
          ? Optional.of(path)
          : Optional.empty();
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }
}
