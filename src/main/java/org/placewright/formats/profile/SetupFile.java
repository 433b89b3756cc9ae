package org.placewright.formats.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.formats.yaml.Trees;
import org.placewright.formats.yaml.YamlText;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Tray;
import org.placewright.support.AtomicFile;

/** A set-up file: the feeders and trays that are on a machine and must stay where they are. */
public final class SetupFile {
  private static final String COMMENT =
      "What is loaded on the machine. With --setup, these feeders stay where they are.\n"
          + "Delete a line to let the planner move that part.";

  private SetupFile() {}

  /** The machine with the file's trays and feeders added to its own. */
  public static Machine apply(Path file, Machine machine) {
    Fields setup = Documents.read(file).document("machine", "trays", "feeders");
    List<Tray> trays = new ArrayList<>(machine.trays());
    SourceReader reader = new SourceReader(machine.toBuilder().trays(List.of()).build());
    for (Node node : setup.list("trays")) {
      Tray tray = reader.tray(node);
      // A job's tray takes the place of the profile's tray of the same name.
      machine
          .tray(tray.name())
          .ifPresentOrElse(old -> trays.set(trays.indexOf(old), tray), () -> trays.add(tray));
    }
    return FeederList.addTo(machine.toBuilder().trays(trays).build(), setup.get("feeders").list());
  }

  /** Writes the machine's trays and fixed feeders, and the feeders that a plan adds to them. */
  public static void write(Path file, Machine machine, List<Feeder> loaded) {
    List<Feeder> feeders = new ArrayList<>(loaded);
    machine.feeders().stream()
        .filter(fixed -> loaded.stream().noneMatch(feeder -> samePlace(feeder, fixed)))
        .forEach(feeders::add);
    feeders.sort(Comparator.comparing(Feeder::bank).thenComparingInt(Feeder::slot));
    Map<String, Object> setup = Trees.map("format", Documents.FORMAT, "machine", machine.name());
    if (!machine.trays().isEmpty()) {
      setup.put("trays", machine.trays().stream().map(ProfileWriter::tray).toList());
    }
    setup.put("feeders", feeders.stream().map(feeder -> FeederList.tree(machine, feeder)).toList());
    AtomicFile.write(file, YamlText.of(COMMENT, setup));
  }

  private static boolean samePlace(Feeder one, Feeder other) {
    return one.bank().equals(other.bank()) && one.slot() == other.slot();
  }
}
