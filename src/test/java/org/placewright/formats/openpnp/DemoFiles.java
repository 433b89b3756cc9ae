package org.placewright.formats.openpnp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.placewright.formats.text.TextFile;

/** A scratch copy of the sample configuration, board, panel and job. */
record DemoFiles(Path folder) {
  private static final Path SAMPLES = Path.of("src/test/resources/org/placewright/formats/openpnp");

  static DemoFiles copiedTo(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return new DemoFiles(folder);
  }

  static String text(String name) {
    return TextFile.read(SAMPLES.resolve(name)).text();
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(path(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Path edit(String name, String from, String to) {
    return write(name, text(name).replace(from, to));
  }
}
