package org.placewright.execution.rig;

import java.util.List;

/**
 * Commands in order, ending in park.
 *
 * @param first the moves that may begin at once
 */
public record Route(List<Move> first, List<Command> commands) {
  public Route {
    first = List.copyOf(first);
    commands = List.copyOf(commands);
  }
}
