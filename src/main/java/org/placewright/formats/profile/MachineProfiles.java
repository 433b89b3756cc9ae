package org.placewright.formats.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Node;
import org.placewright.formats.yaml.YamlText;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import org.placewright.support.Bundled;
import org.placewright.support.FileNames;
import org.placewright.support.Spelling;

/** Finds, reads and writes machine profiles. */
public final class MachineProfiles {
  private static final String FOLDER = "machine-profiles";
  private static final String ENDING = ".yaml";

  /** Tells a profile from the lines and libraries in the same folder. */
  private static final Pattern GANTRY = Pattern.compile("(?m)^gantry:");

  private MachineProfiles() {}

  /** The profile in that file, or else the bundled one of that name. */
  public static Machine load(String nameOrPath) {
    return load(nameOrPath, Path.of(""));
  }

  /** As {@link #load(String)}, with a relative path taken from {@code folder}. */
  public static Machine load(String nameOrPath, Path folder) {
    return FileNames.unlessBundled(nameOrPath, folder)
        .map(file -> read(Documents.read(file)))
        .orElseGet(() -> bundled(nameOrPath));
  }

  public static Machine bundled(String name) {
    return read(Documents.parse(name, bundledText(name)));
  }

  /** A bundled profile with its comments, or a file's profile as it is understood. */
  public static String text(String nameOrPath) {
    return FileNames.unlessBundled(nameOrPath, Path.of("")).isPresent()
        ? yaml(nameOrPath + " is a valid profile, read as follows.", load(nameOrPath))
        : bundledText(nameOrPath);
  }

  /** A profile that stands at this node of any file. */
  public static Machine read(Node profile) {
    return ProfileReader.read(profile);
  }

  public static List<String> bundledNames() {
    return Bundled.names(FOLDER, ENDING).stream()
        .filter(name -> profileText(name).isPresent())
        .toList();
  }

  private static String bundledText(String name) {
    String stem = name.replaceFirst("\\.yaml$", "");
    return profileText(stem)
        .or(() -> Spelling.match(stem, bundledNames()).flatMap(MachineProfiles::profileText))
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no file and no bundled machine called '"
                        + name
                        + "'. "
                        + Spelling.advice(stem, bundledNames())));
  }

  /** The tree that {@link #read} turns back into an equal machine. */
  public static Map<String, Object> tree(Machine machine) {
    return ProfileWriter.tree(machine);
  }

  /** A profile's text, below a comment. */
  public static String yaml(String comment, Machine machine) {
    return YamlText.of(comment, tree(machine));
  }

  private static Optional<String> profileText(String name) {
    return Bundled.text(FOLDER + "/" + name + ENDING).filter(GANTRY.asPredicate());
  }
}
