package org.placewright.formats.line;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.profile.SetupFile;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.line.LineLayout;
import org.placewright.line.refill.RefillOrder;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import org.placewright.support.Bundled;
import org.placewright.support.FileNames;
import org.placewright.support.Spelling;

/** A line file: the machines in order, the conveyors between them, and the operators. */
public final class LineFile {
  public static final int MOST_BUFFERED = 1000;
  public static final int MOST_OPERATORS = 100;

  private static final String FOLDER = "machine-profiles";
  private static final String ENDING = ".yaml";

  /** Tells a line from the profiles and libraries in the same folder. */
  private static final Pattern MACHINES = Pattern.compile("(?m)^machines:");

  /** Slower than this many millimetres a second, the figure was meant as metres. */
  private static final double SLOWEST_WALK = 10;

  private LineFile() {}

  /** The line in that file, or else the bundled one of that name. */
  public static LineLayout load(String nameOrPath) {
    Path file = FileNames.unlessBundled(nameOrPath, Path.of("")).orElse(null);
    if (file != null) {
      return read(Documents.read(file), file.resolveSibling(""));
    }
    String stem = nameOrPath.replaceFirst("\\.yaml$", "");
    List<String> names =
        Bundled.names(FOLDER, ENDING).stream().filter(name -> bundled(name).isPresent()).toList();
    return Spelling.match(stem, names)
        .flatMap(LineFile::bundled)
        .map(text -> read(Documents.parse(stem, text), Path.of("")))
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no file and no bundled line called '"
                        + nameOrPath
                        + "'. "
                        + Spelling.advice(stem, names)));
  }

  /** Profile and set-up files that the line names are looked for in {@code folder}. */
  public static LineLayout read(Node top, Path folder) {
    Fields line = top.document("name", "machines", "operators", "walking-speed");
    List<Fields> stages =
        line.get("machines").list().stream()
            .map(node -> node.fields("machine", "setup", "buffer", "position"))
            .toList();
    if (stages.isEmpty() || stages.size() > LineLayout.MOST_MACHINES) {
      throw line.get("machines").error("list from 1 to " + LineLayout.MOST_MACHINES + " machines.");
    }
    Optional<Node> lastBuffer = stages.get(stages.size() - 1).find("buffer");
    if (lastBuffer.isPresent()) {
      throw lastBuffer
          .get()
          .error(
              "a buffer lies after its machine, so the last has none. Move it to the machine before.");
    }
    double walkingSpeed = line.positive("walking-speed", RefillOrder.WALKING_SPEED);
    if (walkingSpeed < SLOWEST_WALK) {
      throw line.get("walking-speed").error("give millimetres a second, such as 1000.");
    }
    return new LineLayout(
        line.has("name") ? line.get("name").name() : "line",
        stages.stream().map(stage -> machine(stage, folder)).toList(),
        stages.subList(0, stages.size() - 1).stream()
            .map(stage -> stage.integer("buffer", 0, MOST_BUFFERED, LineLayout.USUAL_BUFFER))
            .toList(),
        positions(stages),
        line.integer("operators", 1, MOST_OPERATORS, 1),
        walkingSpeed);
  }

  private static Machine machine(Fields stage, Path folder) {
    Machine profile = named(stage.get("machine"), name -> MachineProfiles.load(name, folder));
    return stage
        .find("setup")
        .map(setup -> named(setup, name -> SetupFile.apply(folder.resolve(name), profile)))
        .orElse(profile);
  }

  /** An error in another file also says which line of this one led there. */
  private static Machine named(Node node, Function<String, Machine> load) {
    String name = node.name();
    if (path(name).isEmpty()) {
      throw node.error("this cannot be a file's name. Remove its special characters.");
    }
    try {
      return load.apply(name);
    } catch (BadInputException refused) {
      throw node.error(String.valueOf(refused.getMessage()));
    }
  }

  private static List<Double> positions(List<Fields> stages) {
    if (stages.stream().noneMatch(stage -> stage.has("position"))) {
      return List.of();
    }
    List<Double> positions = new ArrayList<>();
    for (Fields stage : stages) {
      if (!stage.has("position")) {
        throw stage.error("give a position for every machine, or for none.");
      }
      positions.add(stage.get("position").number(-1e6, 1e6));
    }
    return positions;
  }

  private static Optional<String> bundled(String name) {
    return Bundled.text(FOLDER + "/" + name + ENDING).filter(MACHINES.asPredicate());
  }

  private static Optional<Path> path(String name) {
    try {
      return Optional.of(Path.of(name));
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }
}
