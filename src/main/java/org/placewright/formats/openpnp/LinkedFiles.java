package org.placewright.formats.openpnp;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.TextFile;

/** Finds the board and panel files that a job or panel names, and reads each once. */
final class LinkedFiles {
  /** A file's root element; the path is absent for content that did not come from disk. */
  record Linked(Optional<Path> path, Element root) {}

  private final Optional<Path> top;
  private final Map<Path, Linked> read = new HashMap<>();

  LinkedFiles(InputFile top) {
    this.top = top.path();
  }

  /** A job holds paths of the computer it was made on, so the bare name is tried as well. */
  Linked open(Linked parent, Element child) {
    String key = child.attribute("file-name").isEmpty() ? "board-file" : "file-name";
    String name = child.required(key).replace('\\', '/');
    String bareName = name.substring(name.lastIndexOf('/') + 1);
    if (parent.path().isEmpty() || top.isEmpty()) {
      throw child.refusal("names another file, which an upload cannot. Send the board file.");
    }
    for (String candidate : List.of(name, bareName)) {
      for (Path neighbour : List.of(parent.path().get(), top.get())) {
        Optional<Path> file = existing(neighbour, candidate);
        if (file.isPresent()) {
          return read.computeIfAbsent(file.get().normalize(), LinkedFiles::parse);
        }
      }
    }
    throw child.refusal("names " + name + ", which is missing. Put it beside this file.");
  }

  private static Linked parse(Path file) {
    Element root = XmlReader.read(TextFile.read(file), "openpnp-board", "openpnp-panel");
    return new Linked(Optional.of(file), root);
  }

  private static Optional<Path> existing(Path neighbour, String name) {
    try {
      // A network share is never followed on a file's word.
      return name.startsWith("//")
          ? Optional.empty()
          : Optional.of(neighbour.resolveSibling(name)).filter(Files::isRegularFile);
    } catch (InvalidPathException foreign) {
      return Optional.empty();
    }
  }
}
