package org.placewright.bridge.teach;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.placewright.board.Part;
import org.placewright.board.Point;
import org.placewright.bridge.settings.Heights;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.machine.Bank;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;

/** Where slots, board and surfaces are: the profile's positions, corrected by what was taught. */
public record Layout(Machine machine, Taught taught, Alignment board, Heights heights) {
  /** An unaligned board is taken to lie at the table's origin. */
  public static Layout of(Plan plan, RigSettings settings, Taught taught) {
    Layout bare = of(plan.machine(), settings, taught);
    Alignment board = taught.alignment(plan.board()).orElse(bare.board());
    return new Layout(plan.machine(), taught, board, bare.heights());
  }

  /** A machine with no board on it. */
  public static Layout of(Machine machine, RigSettings settings, Taught taught) {
    Heights heights = settings.heights().with(taught.heights());
    return new Layout(machine, taught, Alignment.at(machine.table().origin()), heights);
  }

  /** The slots of a bank or the pockets of a tray; 0 if the machine has neither by this name. */
  public static int slotsOf(Machine machine, String source) {
    return machine
        .bank(source)
        .map(Bank::slots)
        .or(() -> machine.tray(source).map(tray -> tray.pockets().size()))
        .orElse(0);
  }

  /** Where a slot or pocket is, with its rack at zero. */
  public Point pickPoint(String source, int slot) {
    return machine.pickPoint(source, slot).plus(pickCorrection(source, slot));
  }

  /**
   * A bank's slots lie on the line through the two nearest taught ones, and a tray's pockets move
   * with the nearest taught pocket.
   */
  public Point pickCorrection(String source, int slot) {
    NavigableMap<Integer, Point> errors = new TreeMap<>();
    taught
        .slots()
        .getOrDefault(source, Map.of())
        .forEach((number, at) -> errors.put(number, at.minus(machine.pickPoint(source, number))));
    if (errors.isEmpty()) {
      return Point.ZERO;
    }
    if (errors.size() == 1 || machine.bank(source).isEmpty()) {
      Point wanted = machine.pickPoint(source, slot);
      return Collections.min(
              errors.entrySet(),
              Comparator.comparingDouble(
                  known -> machine.pickPoint(source, known.getKey()).distanceTo(wanted)))
          .getValue();
    }
    int inside = Math.max(errors.firstKey(), Math.min(slot, errors.lastKey() - 1));
    Map.Entry<Integer, Point> low = errors.floorEntry(inside);
    Map.Entry<Integer, Point> high = errors.higherEntry(inside);
    double share = (double) (slot - low.getKey()) / (high.getKey() - low.getKey());
    Point rise = high.getValue().minus(low.getValue());
    return low.getValue().plus(new Point(share * rise.x(), share * rise.y()));
  }

  /** How far a site is from where the plan has it. */
  public Point siteCorrection(Point onBoard) {
    return board.toMachine(onBoard).minus(machine.table().origin().plus(onBoard));
  }

  /** The tip's height when it touches this part in its tape or tray. */
  public double pickHeight(String source, Part part) {
    return machine.bank(source).isPresent() ? heights.feeder() : heights.tray() + part.height();
  }
}
