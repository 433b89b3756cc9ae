package org.placewright.formats.plan;

import java.util.List;
import org.placewright.board.Point;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.InvalidPlanException;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Setup;
import org.placewright.motion.Step;
import org.placewright.support.BadInputException;

/** Reads a plan's tree. Other programs may add keys to it, so unknown ones are ignored. */
final class PlanReader {
  private static final double ROUNDING = 1e-3;
  private static final int MOST_SLOTS = 100_000;

  private PlanReader() {}

  static Plan read(Node root) {
    if (root.isMap()) {
      root.checkFormat();
    }
    if (!root.isMap() || !root.someFields("steps").has("steps")) {
      throw root.error("this is not a plan. Write one with 'placewright plan BOARD --out FILE'.");
    }
    Fields file = root.someFields("cycleTime", "setup", "machine", "board", "steps");
    if (!file.has("machine") || !file.has("board")) {
      throw file.error(
          "this plan lacks its 'machine' or its 'board', so it cannot be used alone."
              + " Write it with 'placewright plan'.");
    }
    Machine machine = MachineProfiles.read(file.get("machine"));
    int spindles = machine.head().spindles();
    List<Step> steps = file.list("steps").stream().map(node -> step(node, spindles)).toList();
    if (steps.isEmpty()) {
      throw file.get("steps").error("there are none. Plan the board again.");
    }
    Plan plan =
        new Plan(machine, BoardTree.read(file.get("board")), setup(file.get("setup")), steps);
    if (Math.abs(file.get("cycleTime").number() - plan.cycleTime()) > ROUNDING) {
      throw file.get("cycleTime").error("is not when the last step ends. Plan the board again.");
    }
    try {
      PlanValidator.check(plan);
    } catch (InvalidPlanException broken) {
      throw new BadInputException(
          root.source() + ": " + broken.getMessage() + ". Plan the board again.", broken);
    }
    return plan;
  }

  private static Setup setup(Node node) {
    Fields setup = node.someFields("feeders", "nozzles");
    return new Setup(
        setup.get("feeders").list().stream().map(PlanReader::feeder).toList(),
        setup.get("nozzles").list().stream().map(Node::text).toList());
  }

  private static Feeder feeder(Node node) {
    Fields feeder = node.someFields("bank", "slot", "value", "package", "tapeWidth");
    return new Feeder(
        BoardTree.readId(feeder),
        feeder.get("bank").text(),
        feeder.get("slot").integer(1, MOST_SLOTS),
        feeder.get("tapeWidth").number(0, 1000));
  }

  private static Step step(Node node, int spindles) {
    Fields step =
        node.someFields(
            "action", "start", "end", "gantry", "offset", "picks", "spindle", "ref", "nozzle");
    return new Step(
        action(step, spindles),
        step.get("start").number(),
        step.get("end").number(),
        step.get("gantry").point(),
        step.find("offset").map(Node::point).orElse(Point.ZERO));
  }

  private static Action action(Fields step, int spindles) {
    Action.Kind kind = step.get("action").choice(Action.Kind.class);
    if (kind == Action.Kind.PARK) {
      return Action.PARK;
    }
    if (kind == Action.Kind.PICK) {
      List<Pick> picks = step.list("picks").stream().map(node -> pick(node, spindles)).toList();
      if (picks.isEmpty()) {
        throw step.error("this pick has no 'picks'. Plan the board again.");
      }
      return Action.pick(picks);
    }
    int spindle = step.get("spindle").integer(1, spindles);
    return kind == Action.Kind.CHANGE
        ? Action.change(spindle, step.get("nozzle").text())
        : new Action(kind, spindle, step.get("ref").text(), "", List.of());
  }

  private static Pick pick(Node node, int spindles) {
    Fields pick = node.someFields("spindle", "ref", "bank", "slot");
    return new Pick(
        pick.get("spindle").integer(1, spindles),
        pick.get("ref").text(),
        pick.get("bank").text(),
        pick.get("slot").integer(1, MOST_SLOTS));
  }
}
