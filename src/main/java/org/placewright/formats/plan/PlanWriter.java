package org.placewright.formats.plan;

import static org.placewright.formats.yaml.Trees.map;

import java.util.Map;
import org.placewright.board.Point;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.yaml.Documents;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Setup;
import org.placewright.motion.Step;

/** Turns a plan into a tree whose long lists are streams. */
final class PlanWriter {
  private PlanWriter() {}

  static Map<String, Object> tree(Plan plan) {
    Map<String, Object> tree = map("format", Documents.FORMAT, "cycleTime", plan.cycleTime());
    tree.put("setup", setup(plan.setup()));
    tree.put("machine", MachineProfiles.tree(plan.machine()));
    tree.put("board", BoardTree.write(plan.board()));
    tree.put("steps", plan.steps().stream().map(PlanWriter::step));
    return tree;
  }

  private static Map<String, Object> setup(Setup setup) {
    return map(
        "feeders", setup.feeders().stream().map(PlanWriter::feeder), "nozzles", setup.nozzles());
  }

  private static Map<String, Object> feeder(Feeder feeder) {
    Map<String, Object> tree = map("bank", feeder.bank(), "slot", feeder.slot());
    BoardTree.putId(tree, feeder.part());
    tree.put("tapeWidth", feeder.tapeWidth());
    return tree;
  }

  private static Map<String, Object> step(Step step) {
    Action action = step.action();
    Map<String, Object> tree =
        map("action", action.kind(), "start", step.start(), "end", step.end());
    tree.put("gantry", step.gantry());
    if (step.offset().distanceTo(Point.ZERO) != 0) {
      tree.put("offset", step.offset());
    }
    tree.putAll(
        switch (action.kind()) {
          case PICK -> map("picks", action.picks().stream().map(PlanWriter::pick).toList());
          case CHANGE -> map("spindle", action.spindle(), "nozzle", action.nozzle());
          case PARK -> map();
          case INSPECT, PLACE, LIFT, DISCARD ->
              map("spindle", action.spindle(), "ref", action.ref());
        });
    return tree;
  }

  private static Map<String, Object> pick(Pick pick) {
    return map(
        "spindle", pick.spindle(), "ref", pick.ref(), "bank", pick.bank(), "slot", pick.slot());
  }
}
