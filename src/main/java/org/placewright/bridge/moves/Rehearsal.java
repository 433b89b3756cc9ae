package org.placewright.bridge.moves;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.placewright.board.Placement;
import org.placewright.bridge.settings.Heights;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.execution.Job;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Head;
import org.placewright.machine.Station;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/** Goes through a whole plan without a machine: to check it, to time it, or to write it down. */
public record Rehearsal(Plan plan, RigSettings settings, Layout layout) {
  /** The least gap under a carried part, in millimetres. */
  private static final double MARGIN = 1;

  /** The most that a part may be askew on a rig that cannot turn it, in degrees. */
  private static final double MOST_SKEW = 1;

  /**
   * Seconds from home to park on this rig, with racks, table and rotation shared out over the
   * gantry's moves. Refuses a plan that would leave the limits or hit something.
   */
  public double seconds(double speed, boolean dry) {
    Stopwatch stopwatch = new Stopwatch(settings, settings.dialect().lineTime());
    double changeTime = dry ? 0 : plan.machine().changer().map(Station::time).orElse(0.0);
    play(
        stopwatch,
        speed,
        dry,
        command -> {},
        command -> stopwatch.dwell(command.kind() == Action.Kind.CHANGE ? changeTime : 0));
    return stopwatch.seconds();
  }

  /** Plays the plan from home, telling of each command before and after it. */
  public void play(
      Drive drive, double speed, boolean dry, Consumer<Command> before, Consumer<Command> after) {
    checkClearance();
    checkAngles();
    Motors motors = new Motors(settings, drive, new Kinematics(plan.machine(), settings).home());
    Choreographer moves = new Choreographer(plan, settings, layout, drive, motors, dry);
    moves.setSpeed(speed);
    Route route = new Job(plan).route();
    moves.expect(route);
    Map<Integer, Double> carried = new HashMap<>();
    for (Command command : route.commands()) {
      before.accept(command);
      try {
        moves.perform(command, carried.values().stream().reduce(1.0, Math::min));
      } catch (OutOfReachException refusal) {
        String step = Spelling.of(command.kind()) + " " + command.action().ref();
        throw new BadInputException(
            "Cannot " + step.strip() + ": " + refusal.getMessage() + " " + refusal.remedy(),
            refusal);
      }
      after.accept(command);
      if (command.kind() == Action.Kind.PICK || command.kind() == Action.Kind.LIFT) {
        command.parts().forEach(p -> carried.put(p.spindle(), p.placement().part().speed()));
      } else if (command.kind() != Action.Kind.INSPECT) {
        carried.remove(command.action().spindle());
      }
    }
  }

  /** Any part may be carried over any other, as after a replanning, so the two tallest count. */
  private void checkClearance() {
    List<Placement> tallest =
        Stream.concat(plan.board().placements().stream(), plan.board().removals().stream())
            .sorted(Comparator.comparingDouble((Placement site) -> -site.part().height()))
            .limit(2)
            .toList();
    if (tallest.isEmpty()) {
      return;
    }
    Heights heights = layout.heights();
    double other = tallest.size() < 2 ? 0 : tallest.get(1).part().height();
    double height = tallest.get(0).part().height();
    double fixed = Math.max(heights.obstacles(), heights.feeder());
    double needed = Math.max(fixed, heights.board() + other) + MARGIN + height;
    if (needed > heights.travel() + 1e-9) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s is %.1f mm tall, and would need a travel height of %.1f to clear the board's"
                  + " parts and the feeders; the rig has %.1f. Plan with --skip %s and fit it by"
                  + " hand, or correct its height or rig.heights.",
              tallest.get(0).ref(),
              height,
              needed,
              heights.travel(),
              tallest.get(0).ref()));
    }
  }

  private void checkAngles() {
    if (settings.spindles().stream().allMatch(spindle -> spindle.rotation().isPresent())) {
      return;
    }
    for (Placement site : plan.board().placements()) {
      double wanted = site.rotation() + layout.board().degrees();
      if (plan.setup().feeders().stream()
          .filter(feeder -> feeder.part().equals(site.part().id()))
          .map(feeder -> Head.withinHalfTurn(wanted - settings.feeding().angle(feeder)))
          .anyMatch(turn -> Math.abs(turn) > MOST_SKEW)) {
        throw new BadInputException(
            site.ref()
                + " has to be turned, and this rig has a spindle without a rotation axis. Name one"
                + " in rig.spindles, or skip the part.");
      }
    }
  }
}
