package org.placewright.motion;

import java.util.List;
import java.util.Map;
import org.placewright.board.Point;
import org.placewright.machine.Machine;

/**
 * A machine at rest between two steps.
 *
 * @param workingSpindle the one that a revolver has down
 * @param bankOffsets by bank name; a bank that is not named is at zero
 */
public record MachineState(
    Point gantry,
    int workingSpindle,
    List<String> nozzles,
    List<Held> held,
    Map<String, Point> bankOffsets,
    Point tableOffset) {

  /** A part on the head, bound for the placement {@code ref}. */
  public record Held(int spindle, String ref, boolean inspected) {}

  public MachineState {
    nozzles = List.copyOf(nozzles);
    held = List.copyOf(held);
    bankOffsets = Map.copyOf(bankOffsets);
  }

  /** The state in which every cycle begins. */
  public static MachineState atHome(Machine machine, Setup setup) {
    return new MachineState(
        machine.gantry().home(), 1, setup.nozzles(), List.of(), Map.of(), Point.ZERO);
  }
}
