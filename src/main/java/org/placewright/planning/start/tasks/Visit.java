package org.placewright.planning.start.tasks;

import org.placewright.board.Point;
import org.placewright.machine.Machine;

/** A task given to a spindle. */
public record Visit(Task task, int spindle) {

  public Point gantryAtPick(Machine machine) {
    return machine.gantryFor(spindle, task.source().at());
  }

  public Point gantryAtSite(Machine machine) {
    return machine.gantryFor(spindle, task.site());
  }

  public Stop atSite(Machine machine) {
    return new Stop(gantryAtSite(machine), spindle);
  }
}
