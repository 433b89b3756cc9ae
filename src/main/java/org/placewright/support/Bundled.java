package org.placewright.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** The copies of machine-profiles, firmware-bridge and simulation that travel in the jar. */
public final class Bundled {
  private static final String ROOT = "org/placewright/bundled/";

  private Bundled() {}

  /** The text of a file such as {@code machine-profiles/desktop-2.yaml}, if it is bundled. */
  public static Optional<String> text(String path) {
    if (path.contains("..")) {
      return Optional.empty();
    }
    try (InputStream in = Bundled.class.getResourceAsStream("/" + ROOT + path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The sorted names, less that ending, of the files directly in a folder that end so. */
  public static List<String> names(String folder, String ending) {
    URL url = Bundled.class.getResource("/" + ROOT + folder);
    if (url == null) {
      return List.of();
    }
    try (Stream<String> files = files(url, ROOT + folder + "/")) {
      return files
          .filter(file -> file.endsWith(ending) && !file.contains("/"))
          .map(file -> file.substring(0, file.length() - ending.length()))
          .sorted()
          .toList();
    } catch (IOException | URISyntaxException failure) {
      throw new IllegalStateException("cannot list the bundled " + folder, failure);
    }
  }

  private static Stream<String> files(URL folder, String prefix)
      throws IOException, URISyntaxException {
    if (folder.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarFile().stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()));
    }
    try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
      return files.map(file -> file.getFileName().toString()).toList().stream();
    }
  }
}
