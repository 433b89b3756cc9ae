package org.placewright.execution.rig;

import java.util.List;
import org.placewright.board.Point;
import org.placewright.motion.Action;

/**
 * One stop of the head. It carries no times: a rig takes as long as it takes.
 *
 * @param carrier the index of a bank in the machine's list, {@link #TABLE} or {@link #NO_CARRIER}
 * @param offset where that carrier stands
 * @param parts one for each spindle that picks, inspects, places, lifts or discards; empty for a
 *     change, for park, and for clearing a spindle whose load is unknown
 * @param then the moves that may begin once this command has succeeded
 */
public record Command(
    Action action, Point gantry, int carrier, Point offset, List<Handled> parts, List<Move> then) {
  public static final int NO_CARRIER = -1;
  public static final int TABLE = -2;

  public Command {
    parts = List.copyOf(parts);
    then = List.copyOf(then);
  }

  public Action.Kind kind() {
    return action.kind();
  }
}
