package org.placewright.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;

/** Plans whose figures can be worked out on paper. */
final class SmallPlans {
  private SmallPlans() {}

  /**
   * One trip of a revolver that indexes in no time: from home over the only feeder, a pick of 1 s
   * for each reference, 1 s of travel, a place of 2 s for each at one spot, and 1 s back.
   */
  static Plan oneTrip(String name, double advanceTime, String... refs) {
    Axis axis = Axis.ofSpeed(100);
    Head head =
        new Head(
            Head.Kind.REVOLVER,
            Collections.nCopies(refs.length, Point.ZERO),
            0,
            false,
            1,
            2,
            Optional.empty(),
            0);
    Machine machine =
        Machine.builder(name, new Gantry(new Body(axis, axis), Point.ZERO, 0), head)
            .banks(List.of(new Bank(name, Point.ZERO, 10, 5, 8, advanceTime, Body.FIXED)))
            .build();
    Part part = Part.plain(name, "0603", "small", 12);
    List<Placement> sites = new ArrayList<>();
    List<Action> actions = new ArrayList<>();
    for (int i = 0; i < refs.length; i++) {
      sites.add(new Placement(refs[i], part, new Point(0, 100), 0));
      actions.add(i, Action.pick(i + 1, refs[i], name, 1));
      actions.add(Action.place(i + 1, refs[i]));
    }
    actions.add(Action.PARK);
    Setup setup =
        new Setup(
            List.of(new Feeder(part.id(), name, 1, 12)), Collections.nCopies(refs.length, "small"));
    return Scheduler.greedy(machine, Board.of(name, sites), new Sequence(setup, actions));
  }
}
