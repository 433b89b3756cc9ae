package org.placewright.line;

import java.util.Collections;
import java.util.List;
import org.placewright.line.refill.RefillOrder;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;

/**
 * Machines in the order that a board passes them, and who tends them.
 *
 * @param buffers how many boards fit between each machine and the next
 * @param positions where each machine's x = 0 lies along the line, in millimetres; empty if the
 *     machines simply stand side by side
 * @param walkingSpeed millimetres a second
 */
public record LineLayout(
    String name,
    List<Machine> machines,
    List<Integer> buffers,
    List<Double> positions,
    int operators,
    double walkingSpeed) {
  public static final int USUAL_BUFFER = 1;
  public static final int MOST_MACHINES = 32;

  public LineLayout {
    machines = List.copyOf(machines);
    buffers = List.copyOf(buffers);
    positions = List.copyOf(positions);
    if (machines.isEmpty() || machines.size() > MOST_MACHINES) {
      throw new BadInputException("A line has from 1 to " + MOST_MACHINES + " machines.");
    }
  }

  /** Side by side, with room for one board between each two, and one operator. */
  public static LineLayout of(List<Machine> machines) {
    return new LineLayout(
        "line",
        machines,
        Collections.nCopies(Math.max(0, machines.size() - 1), USUAL_BUFFER),
        List.of(),
        1,
        RefillOrder.WALKING_SPEED);
  }
}
