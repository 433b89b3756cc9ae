package org.placewright.planning.start;

import org.placewright.board.Point;
import org.placewright.machine.Machine;

/** A task given to a spindle. */
record Visit(Task task, int spindle) {

  Point gantryAtPick(Machine machine) {
    return machine.gantryFor(spindle, task.source().at());
  }

  Point gantryAtSite(Machine machine) {
    return machine.gantryFor(spindle, task.site());
  }

  Stop atSite(Machine machine) {
    return new Stop(gantryAtSite(machine), spindle);
  }
}
