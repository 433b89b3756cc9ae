package org.placewright.execution;

import java.util.ArrayList;
import java.util.List;
import org.placewright.board.Point;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Move;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;

/**
 * Commands that mend a fault on the spot. They keep the spindle and the order of places, so the
 * rest of the route stays valid and the common faults need no search.
 */
final class Detours {
  private final Job job;
  private final Machine machine;
  private final HeadState head;

  Detours(Job job, HeadState head) {
    this.job = job;
    this.machine = job.machine();
    this.head = head;
  }

  /** The same stop, for some of its spindles. */
  static Command narrowed(Command pick, List<Handled> parts) {
    if (parts.size() == pick.parts().size()) {
      return pick;
    }
    List<Pick> picks =
        parts.stream().map(part -> pick.action().picks().get(pick.parts().indexOf(part))).toList();
    return new Command(
        Action.pick(picks), pick.gantry(), pick.carrier(), pick.offset(), parts, pick.then());
  }

  /** A pick of this part from the source that it names, with the bank kept near its course. */
  Command pick(Handled part) {
    Action action =
        Action.pick(
            part.spindle(), part.placement().ref(), job.feeder(part.feeder()).bank(), part.slot());
    int carrier = Stops.carrier(machine, action);
    Body body = Stops.body(machine, carrier);
    Point gantry = Stops.gantry(machine, action, List.of(part));
    Point offset = Point.ZERO;
    List<Move> then = new ArrayList<>();
    if (body.moves()) {
      offset = Stops.meeting(machine, body, gantry, head.heading(carrier));
      then.add(new Move.Carry(carrier, head.heading(carrier)));
    }
    if (machine.head().rotation().isPresent()) {
      then.add(new Move.Turn(part.spindle(), part.placement().rotation()));
    }
    return new Command(action, gantry.plus(offset), carrier, offset, List.of(part), then);
  }

  Command inspect(Handled part) {
    return fixed(Action.inspect(part.spindle(), part.placement().ref()), List.of(part), List.of());
  }

  Command discard(int spindle) {
    Handled part = head.load(spindle);
    List<Move> then =
        machine.head().rotation().isPresent() ? List.of(new Move.Turn(spindle, 0)) : List.of();
    return part == null
        ? fixed(Action.discard(spindle, ""), List.of(), then)
        : fixed(Action.discard(spindle, part.placement().ref()), List.of(part), then);
  }

  Command park() {
    return fixed(Action.PARK, List.of(), List.of());
  }

  /** Changes back to the set-up's nozzles. Those in short supply are all taken off first. */
  List<Command> restoreNozzles() {
    List<Command> off = new ArrayList<>();
    List<Command> on = new ArrayList<>();
    List<String> wanted = job.plan().setup().nozzles();
    for (int spindle = 1; spindle <= wanted.size(); spindle++) {
      if (!head.nozzle(spindle).equals(wanted.get(spindle - 1))) {
        if (!machine.nozzleStock().isEmpty()) {
          off.add(fixed(Action.change(spindle, ""), List.of(), List.of()));
        }
        on.add(fixed(Action.change(spindle, wanted.get(spindle - 1)), List.of(), List.of()));
      }
    }
    off.addAll(on);
    return off;
  }

  private Command fixed(Action action, List<Handled> parts, List<Move> then) {
    return new Command(
        action, Stops.gantry(machine, action, parts), Command.NO_CARRIER, Point.ZERO, parts, then);
  }
}
