package org.placewright.planning.start.tasks;

import org.placewright.board.Point;
import org.placewright.machine.Machine;

/** Where the gantry stands and which spindle works; spindle 0 for any. */
public record Stop(Point gantry, int spindle) {

  /** Seconds to travel and to index, which happen at once. */
  public double timeTo(Stop next, Machine machine) {
    double travel = machine.gantryTime(gantry, next.gantry, 1);
    return spindle == 0 || next.spindle == 0
        ? travel
        : Math.max(travel, machine.head().indexTime(spindle, next.spindle));
  }
}
