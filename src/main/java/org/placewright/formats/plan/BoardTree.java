package org.placewright.formats.plan;

import static org.placewright.formats.yaml.Trees.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;

/** The {@code board} of a plan file, both ways. */
final class BoardTree {
  private BoardTree() {}

  static Map<String, Object> write(Board board) {
    Map<String, Object> tree = map("name", board.name(), "side", board.side());
    if (board.layoutGuessed()) {
      tree.put("layoutGuessed", true);
    }
    tree.put(
        "parts",
        Stream.concat(board.placements().stream(), board.removals().stream())
            .map(Placement::part)
            .distinct()
            .map(BoardTree::part));
    tree.put("placements", board.placements().stream().map(BoardTree::placement));
    tree.put("removals", board.removals().stream().map(BoardTree::placement));
    tree.put(
        "order",
        board.order().stream().map(rule -> map("before", rule.before(), "after", rule.after())));
    tree.put(
        "fiducials",
        board.fiducials().stream()
            .map(f -> map("ref", f.ref(), "x", f.position().x(), "y", f.position().y())));
    return tree;
  }

  static void putId(Map<String, Object> tree, PartId id) {
    tree.put("value", id.value());
    tree.put("package", id.packageName());
  }

  private static Map<String, Object> part(Part part) {
    Map<String, Object> tree = map();
    putId(tree, part.id());
    tree.putAll(map("nozzle", part.nozzle(), "tapeWidth", part.tapeWidth()));
    tree.putAll(map("height", part.height(), "length", part.length(), "width", part.width()));
    tree.put("speed", part.speed());
    return tree;
  }

  private static Map<String, Object> placement(Placement placement) {
    Map<String, Object> tree = map("ref", placement.ref());
    putId(tree, placement.part().id());
    tree.put("x", placement.position().x());
    tree.put("y", placement.position().y());
    tree.put("rotation", placement.rotation());
    return tree;
  }

  static Board read(Node node) {
    Fields board =
        node.someFields(
            "name",
            "side",
            "parts",
            "placements",
            "removals",
            "order",
            "fiducials",
            "layoutGuessed");
    Map<PartId, Part> parts = new HashMap<>();
    for (Node entry : board.get("parts").list()) {
      Part part = readPart(entry);
      if (parts.put(part.id(), part) != null) {
        throw entry.error(part.id() + " is listed twice. Keep one.");
      }
    }
    return new Board(
        board.get("name").text(),
        board.get("side").choice(Side.class),
        readPlacements(board.get("placements").list(), parts),
        readPlacements(board.list("removals"), parts),
        board.list("order").stream()
            .map(entry -> entry.someFields("before", "after"))
            .map(rule -> new Precedence(rule.get("before").text(), rule.get("after").text()))
            .toList(),
        board.list("fiducials").stream()
            .map(entry -> entry.someFields("ref", "x", "y"))
            .map(mark -> new Fiducial(mark.get("ref").text(), position(mark)))
            .toList(),
        board.find("layoutGuessed").map(Node::bool).orElse(false));
  }

  static PartId readId(Fields fields) {
    return new PartId(fields.get("value").text(), fields.get("package").text());
  }

  private static Part readPart(Node node) {
    Fields part =
        node.someFields(
            "value", "package", "nozzle", "tapeWidth", "height", "length", "width", "speed");
    return new Part(
        readId(part),
        part.get("nozzle").text(),
        part.get("tapeWidth").number(0, 1000),
        part.get("height").nonNegative(),
        part.get("length").nonNegative(),
        part.get("width").nonNegative(),
        part.get("speed").number(0.001, 1));
  }

  private static List<Placement> readPlacements(List<Node> entries, Map<PartId, Part> parts) {
    List<Placement> placements = new ArrayList<>();
    Set<String> refs = new HashSet<>();
    for (Node entry : entries) {
      Fields fields = entry.someFields("ref", "value", "package", "x", "y", "rotation");
      String ref = fields.get("ref").text();
      Part part = parts.get(readId(fields));
      if (part == null) {
        throw entry.error(
            readId(fields) + " is not among the board's parts. Plan the board again.");
      }
      if (!refs.add(ref)) {
        throw entry.error(ref + " is listed twice. Plan the board again.");
      }
      placements.add(new Placement(ref, part, position(fields), fields.get("rotation").number()));
    }
    return placements;
  }

  private static Point position(Fields fields) {
    return new Point(fields.get("x").number(), fields.get("y").number());
  }
}
