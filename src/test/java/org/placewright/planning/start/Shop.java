package org.placewright.planning.start;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.Table;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;

/** Small machines and boards whose best layout and order can be seen at a glance. */
final class Shop {
  private Shop() {}

  /** A bank along y = 0 with 8 mm slots 10 mm apart from x = 0, and the board at (0, 100). */
  static MachineBuilder machine(int spindles, int slots) {
    Axis axis = new Axis(100, Double.POSITIVE_INFINITY, 0, 300);
    Head head =
        new Head(
            Head.Kind.INLINE,
            Collections.nCopies(spindles, Point.ZERO),
            0,
            false,
            0.1,
            0.1,
            Optional.empty(),
            0);
    return Machine.builder("bench", new Gantry(new Body(axis, axis), Point.ZERO, 0), head)
        .banks(List.of(new Bank("front", Point.ZERO, 10, slots, 8, 0, Body.FIXED)))
        .table(new Table(new Point(0, 100), Body.FIXED));
  }

  static Part part(String value, double tapeWidth) {
    return Part.plain(value, "", "small", tapeWidth);
  }

  /** One placement for each part given, named P1, P2, ... and 10 mm apart. */
  static Board board(List<Part> parts) {
    return Board.of(
        "board",
        IntStream.range(0, parts.size())
            .mapToObj(
                i -> new Placement("P" + (i + 1), parts.get(i), new Point(10 * (i % 25), 0), 0))
            .toList());
  }

  static Board board(Part... parts) {
    return board(List.of(parts));
  }

  static Plan validPlan(Board board, Machine machine, Sequence sequence) {
    Plan plan = Scheduler.greedy(machine, board, sequence);
    PlanValidator.check(plan);
    return plan;
  }
}
