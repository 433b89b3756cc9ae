package org.placewright.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

/**
 * Machines that a board passes through in turn. The first never lacks a board, and the last can
 * always pass one on.
 *
 * @param buffers how many boards fit between each machine and the next; zero for none
 * @param positions where each machine's x = 0 lies along the line, in millimetres
 */
public record Line(List<Plan> plans, List<Integer> buffers, List<Double> positions, Crew crew) {
  /** The conveyor between two machines' feeders, when no positions are given. */
  private static final double GAP = 1000;

  public Line {
    plans = List.copyOf(plans);
    buffers = List.copyOf(buffers);
    positions = List.copyOf(positions);
    if (buffers.size() != plans.size() - 1 || positions.size() != plans.size()) {
      throw new BadInputException(
          "A line needs a position for each machine and a buffer between each two.");
    }
    if (buffers.stream().anyMatch(size -> size < 0)) {
      throw new BadInputException("A buffer holds zero or more boards.");
    }
  }

  /** The machines side by side, a metre between their outermost slots, tended by one operator. */
  public static Line of(List<Plan> plans, List<Integer> buffers) {
    List<Double> positions = new ArrayList<>();
    double free = 0;
    for (Plan plan : plans) {
      double[] ends =
          plan.machine().banks().stream()
              .flatMap(bank -> Stream.of(bank.pickPoint(1), bank.pickPoint(bank.slots())))
              .mapToDouble(Point::x)
              .toArray();
      double origin = free - Arrays.stream(ends).min().orElse(0);
      positions.add(origin);
      free = origin + Arrays.stream(ends).max().orElse(0) + GAP;
    }
    return new Line(plans, buffers, positions, Crew.AT_HAND);
  }

  public Line withCrew(Crew other) {
    return new Line(plans, buffers, positions, other);
  }

  /** Where an operator stands to serve a feeder of a machine, counted from 0. */
  public double position(int machine, Feeder feeder) {
    return positions.get(machine)
        + plans.get(machine).machine().pickPoint(feeder.bank(), feeder.slot()).x();
  }
}
