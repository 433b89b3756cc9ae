package org.placewright.planning.trips;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;

/**
 * What is to be ordered.
 *
 * @param feeders as loaded to begin with
 * @param pinned the feeders that must not move
 * @param emptyPockets tray pockets that are not to be picked from
 * @param gantry where the gantry starts
 * @param workingSpindle the spindle that a revolver has down at the start
 */
public record Task(
    Machine machine,
    List<Placement> placements,
    List<Precedence> order,
    List<Feeder> feeders,
    Set<Feeder> pinned,
    Set<Source> emptyPockets,
    Point gantry,
    int workingSpindle) {

  /** A whole cycle from home, in which all feeders but the machine's own may move. */
  public static Task cycle(Machine machine, Board board, List<Feeder> feeders) {
    Set<Source> own = machine.feeders().stream().map(Source::of).collect(Collectors.toSet());
    Set<Feeder> pinned =
        feeders.stream()
            .filter(feeder -> own.contains(Source.of(feeder)))
            .collect(Collectors.toSet());
    return new Task(
        machine,
        board.placements(),
        OrderRules.of(board, machine),
        feeders,
        pinned,
        Set.of(),
        machine.gantry().home(),
        1);
  }
}
