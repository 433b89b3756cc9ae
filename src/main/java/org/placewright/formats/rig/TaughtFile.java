package org.placewright.formats.rig;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.placewright.board.Point;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Mark;
import org.placewright.bridge.teach.Taught;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.formats.yaml.Trees;
import org.placewright.formats.yaml.YamlText;
import org.placewright.machine.Machine;
import org.placewright.support.AtomicFile;

/** The positions taught on one machine, as a file that people may edit. */
public final class TaughtFile {
  private static final String COMMENT =
      "Positions measured on this machine by 'placewright rig teach' and 'rig align', in mm.";

  private TaughtFile() {}

  /** In the working folder. What is taught on the virtual rig never reaches a real one unasked. */
  public static Path usual(Machine machine, boolean virtual) {
    String name = machine.name().replaceAll("[^\\p{Alnum}_-]+", "-");
    return Path.of(name + (virtual ? ".virtual" : "") + ".taught.yaml");
  }

  /** Nothing is taught while the file does not exist. */
  public static Taught read(Path file, Machine machine) {
    if (!Files.exists(file)) {
      return Taught.NOTHING;
    }
    Fields fields = Documents.read(file).document("machine", "slots", "heights", "boards");
    if (!fields.get("machine").name().equals(machine.name())) {
      throw fields
          .get("machine")
          .error("this was not taught on " + machine.name() + ". Name its own file with --taught.");
    }
    Map<String, Map<Integer, Point>> slots = new TreeMap<>();
    entries(fields, "slots").forEach((name, row) -> slots.put(name, slots(name, row, machine)));
    Map<String, Double> heights = new TreeMap<>();
    if (fields.has("heights")) {
      Fields given = fields.get("heights").fields(Taught.SURFACES.toArray(String[]::new));
      Taught.SURFACES.forEach(
          name -> given.find(name).ifPresent(n -> heights.put(name, n.number())));
    }
    Map<String, List<Mark>> boards = new TreeMap<>();
    entries(fields, "boards")
        .forEach(
            (name, list) -> boards.put(name, list.list().stream().map(TaughtFile::mark).toList()));
    return new Taught(slots, heights, boards);
  }

  private static Map<String, Node> entries(Fields fields, String key) {
    return fields.find(key).map(Node::entries).orElse(Map.of());
  }

  private static Map<Integer, Point> slots(String source, Node row, Machine machine) {
    int count = Layout.slotsOf(machine, source);
    if (count == 0) {
      throw row.error(
          machine.name() + " has no such bank or tray. Remove this, or teach it again.");
    }
    Map<Integer, Point> slots = new TreeMap<>();
    row.entries()
        .forEach(
            (key, node) -> {
              int slot = key.matches("\\d{1,6}") ? Integer.parseInt(key) : 0;
              if (slot < 1 || slot > count) {
                throw node.error("the slots are numbered from 1 to " + count + ". Correct this.");
              }
              slots.put(slot, node.point());
            });
    return slots;
  }

  private static Mark mark(Node node) {
    Fields mark = node.fields("ref", "board", "machine");
    return new Mark(mark.get("ref").name(), mark.get("board").point(), mark.get("machine").point());
  }

  public static void write(Path file, Machine machine, Taught taught) {
    Map<String, Object> boards = new LinkedHashMap<>();
    taught
        .boards()
        .forEach((name, marks) -> boards.put(name, marks.stream().map(TaughtFile::tree).toList()));
    Map<String, Object> tree =
        Trees.map("format", Documents.FORMAT, "machine", machine.name(), "slots", taught.slots());
    tree.putAll(Trees.map("heights", taught.heights(), "boards", boards));
    AtomicFile.write(file, YamlText.of(COMMENT, tree));
  }

  private static Map<String, Object> tree(Mark mark) {
    return Trees.map("ref", mark.ref(), "board", mark.board(), "machine", mark.machine());
  }
}
