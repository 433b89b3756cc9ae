package org.placewright.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.placewright.board.Point;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Move;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.support.BadInputException;

/** Turns steps into commands. Of a step, only the action and the carrier's offset are trusted. */
public final class Routes {
  private final Job job;
  private final Machine machine;
  private final Map<Integer, Point> nextOffsets = new TreeMap<>();
  private final Map<Integer, Double> nextAngles = new TreeMap<>();

  private Routes(Job job) {
    this.job = job;
    this.machine = job.machine();
  }

  /** The commands of one faultless board. */
  public static Route of(Plan plan) {
    return new Job(plan).route();
  }

  /** Goes through the steps backwards, so that each knows where its bodies are needed next. */
  static Route of(Job job, List<Step> steps) {
    Routes routes = new Routes(job);
    Command[] commands = new Command[steps.size()];
    for (int i = steps.size() - 1; i >= 0; i--) {
      commands[i] = routes.command(steps.get(i));
    }
    List<Move> first = new ArrayList<>();
    routes.nextOffsets.forEach((carrier, offset) -> first.add(new Move.Carry(carrier, offset)));
    routes.nextAngles.forEach((spindle, angle) -> first.add(new Move.Turn(spindle, angle)));
    return new Route(first, List.of(commands));
  }

  private Command command(Step step) {
    Action action = step.action();
    List<Handled> parts = parts(action);
    int carrier = Stops.carrier(machine, action);
    Point offset = carrier == Command.NO_CARRIER ? Point.ZERO : step.offset();
    List<Move> then = new ArrayList<>();
    if (Stops.body(machine, carrier).moves()) {
      Point next = nextOffsets.put(carrier, offset);
      if (next != null) {
        then.add(new Move.Carry(carrier, next));
      }
    }
    if (machine.head().rotation().isPresent()) {
      noteAngles(action, parts, then);
    }
    Point gantry = Stops.gantry(machine, action, parts).plus(offset);
    return new Command(action, gantry, carrier, offset, parts, then);
  }

  private void noteAngles(Action action, List<Handled> parts, List<Move> then) {
    switch (action.kind()) {
      case PICK -> parts.forEach(part -> noteAngle(part.spindle(), 0, then));
      case CHANGE -> noteAngle(action.spindle(), 0, then);
      case INSPECT, PLACE -> noteAngle(action.spindle(), parts.get(0).placement().rotation(), then);
      case LIFT -> {
        // The spindle keeps this angle until it has discarded the part.
        nextAngles.put(action.spindle(), parts.get(0).placement().rotation());
      }
      case DISCARD -> noteAngle(action.spindle(), parts.get(0).placement().rotation(), then);
      case PARK -> {}
    }
  }

  private void noteAngle(int spindle, double degrees, List<Move> then) {
    Double next = nextAngles.put(spindle, degrees);
    if (next != null && next != degrees) {
      then.add(new Move.Turn(spindle, next));
    }
  }

  private List<Handled> parts(Action action) {
    return switch (action.kind()) {
      case PICK -> action.picks().stream().map(this::picked).toList();
      case INSPECT, PLACE -> handling(action.spindle(), job.placement(action.ref()));
      case LIFT, DISCARD -> handling(action.spindle(), job.removal(action.ref()));
      case CHANGE, PARK -> List.of();
    };
  }

  private List<Handled> handling(int spindle, int index) {
    return List.of(new Handled(spindle, job.at(index), index, -1, 0));
  }

  private Handled picked(Pick pick) {
    int index = job.placement(pick.ref());
    int feeder = job.feederAt(pick.bank(), pick.slot());
    if (feeder < 0) {
      throw new BadInputException(
          "The plan picks "
              + pick.ref()
              + " from "
              + pick.bank()
              + " slot "
              + pick.slot()
              + ", where its set-up has no feeder. Plan the board again.");
    }
    return new Handled(pick.spindle(), job.at(index), index, feeder, pick.slot());
  }
}
