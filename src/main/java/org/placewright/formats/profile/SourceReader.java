package org.placewright.formats.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.placewright.board.Point;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.machine.Tray;

/** Reads the places that parts are picked from: banks and trays. */
final class SourceReader {
  static final int MOST_SLOTS = 10_000;
  private static final int MOST_IN_ALL = 100_000;
  private static final List<String> GRID_KEYS = List.of("first-pocket", "columns", "rows", "pitch");

  private final Machine machine;
  private final Set<String> names = new HashSet<>();
  private int positions;

  /** Reads further banks and trays for this machine. */
  SourceReader(Machine machine) {
    this.machine = machine;
    machine.banks().forEach(bank -> names.add(bank.name()));
    machine.trays().forEach(tray -> names.add(tray.name()));
  }

  Bank bank(Node node) {
    Fields fields =
        node.fields("name", "first-slot", "pitch", "slots", "slot-width", "advance-time", "x");
    Bank bank =
        new Bank(
            newName(fields.get("name")),
            fields.get("first-slot").point(),
            fields.get("pitch").number(),
            fields.get("slots").integer(1, MOST_SLOTS),
            fields.get("slot-width").number(0.1, 1000),
            fields.nonNegative("advance-time", 0),
            new Body(ProfileReader.carrierAxis(fields, "x"), Axis.FIXED));
    if (bank.pitch() == 0 && bank.slots() > 1) {
      throw fields.get("pitch").error("is 0. Write the distance from one slot to the next, in mm.");
    }
    count(node, bank.slots());
    for (int slot = 1; slot <= bank.slots(); slot++) {
      if (!machine.someSpindleReaches(bank.pickPoint(slot), bank.body())) {
        String complaint = Reach.complaint(machine, "slot " + slot, bank.pickPoint(slot));
        throw slot == 1
            ? fields.get("first-slot").error(complaint + " Correct the position.")
            : fields
                .get("slots")
                .error(complaint + " Write 'slots: " + (slot - 1) + "', or correct the pitch.");
      }
    }
    return bank;
  }

  Tray tray(Node node) {
    Fields fields = node.fields("name", "pockets", "first-pocket", "columns", "rows", "pitch");
    if (fields.has("pockets") == GRID_KEYS.stream().anyMatch(fields::has)) {
      throw node.error("give either 'pockets', or a grid: " + String.join(", ", GRID_KEYS) + ".");
    }
    List<Point> pockets =
        fields.has("pockets")
            ? fields.list("pockets").stream().map(Node::point).toList()
            : grid(fields);
    if (pockets.isEmpty()) {
      throw node.error("has no pockets. List their positions, or remove the tray.");
    }
    count(node, pockets.size());
    for (int i = 0; i < pockets.size(); i++) {
      if (!machine.someSpindleReaches(pockets.get(i), Body.FIXED)) {
        throw node.error(
            Reach.complaint(machine, "pocket " + (i + 1), pockets.get(i)) + " Move the tray.");
      }
    }
    return new Tray(newName(fields.get("name")), pockets);
  }

  /** Pockets run along x, row after row. */
  private static List<Point> grid(Fields tray) {
    Point first = tray.get("first-pocket").point();
    int columns = tray.integer("columns", 1, MOST_SLOTS, 1);
    int rows = tray.integer("rows", 1, MOST_SLOTS / columns, 1);
    Point pitch =
        columns * rows == 1 && !tray.has("pitch") ? Point.ZERO : tray.get("pitch").point();
    if ((columns > 1 && pitch.x() == 0) || (rows > 1 && pitch.y() == 0)) {
      throw tray.get("pitch")
          .error("puts pockets on top of each other. Write [between columns, between rows].");
    }
    List<Point> pockets = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        pockets.add(first.plus(new Point(column * pitch.x(), row * pitch.y())));
      }
    }
    return pockets;
  }

  private String newName(Node node) {
    if (!names.add(node.name())) {
      throw node.error("another bank or tray is called '" + node.name() + "'. Rename one.");
    }
    return node.name();
  }

  private void count(Node node, int more) {
    positions += more;
    if (positions > MOST_IN_ALL) {
      throw node.error("more than " + MOST_IN_ALL + " slots and pockets in all. List fewer.");
    }
  }
}
