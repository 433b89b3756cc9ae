package org.placewright.execution;

import java.util.List;
import org.placewright.board.Point;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;

/** Where the gantry stands for an action, and which carrier takes part. */
final class Stops {
  private Stops() {}

  static int carrier(Machine machine, Action action) {
    return switch (action.kind()) {
      case PICK -> bankIndex(machine, action.picks().get(0).bank());
      case PLACE, LIFT -> Command.TABLE;
      default -> Command.NO_CARRIER;
    };
  }

  /** {@link Command#NO_CARRIER} for a tray. */
  static int bankIndex(Machine machine, String name) {
    for (int i = 0; i < machine.banks().size(); i++) {
      if (machine.banks().get(i).name().equals(name)) {
        return i;
      }
    }
    return Command.NO_CARRIER;
  }

  static Body body(Machine machine, int carrier) {
    return switch (carrier) {
      case Command.NO_CARRIER -> Body.FIXED;
      case Command.TABLE -> machine.table().body();
      default -> machine.banks().get(carrier).body();
    };
  }

  /**
   * The gantry's position while the carrier's offset is zero. Without a bin, home serves as one.
   */
  static Point gantry(Machine machine, Action action, List<Handled> parts) {
    int spindle = action.spindle();
    Point home = machine.gantry().home();
    return switch (action.kind()) {
      case PICK -> {
        Pick pick = action.picks().get(0);
        yield machine.gantryFor(spindle, machine.pickPoint(pick.bank(), pick.slot()));
      }
      case PLACE, LIFT ->
          machine.gantryFor(
              spindle, machine.table().origin().plus(parts.get(0).placement().position()));
      case INSPECT -> machine.gantryFor(spindle, machine.camera().orElseThrow().at());
      case CHANGE -> machine.gantryFor(spindle, machine.changer().orElseThrow().at());
      case DISCARD ->
          machine
              .discard()
              .map(bin -> withinTravel(machine, machine.gantryFor(spindle, bin.at())))
              .orElse(home);
      case PARK -> home;
    };
  }

  /** The offset nearest to {@code wanted} at which carrier and gantry are both within travel. */
  static Point meeting(Machine machine, Body carrier, Point gantryAtZero, Point wanted) {
    Body arm = machine.gantry().body();
    return new Point(
        carrier.x().clamp(arm.x().clamp(gantryAtZero.x() + wanted.x()) - gantryAtZero.x()),
        carrier.y().clamp(arm.y().clamp(gantryAtZero.y() + wanted.y()) - gantryAtZero.y()));
  }

  private static Point withinTravel(Machine machine, Point point) {
    Body arm = machine.gantry().body();
    return new Point(arm.x().clamp(point.x()), arm.y().clamp(point.y()));
  }
}
