package org.placewright.report.floor;

import static org.placewright.support.Wording.count;
import static org.placewright.support.Wording.percent;
import static org.placewright.support.Wording.seconds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.planning.rework.ReworkResult;
import org.placewright.report.Block;
import org.placewright.report.Block.Figure;
import org.placewright.report.Section;

/** What a rework plan lifts and places, and its bounds. */
public final class ReworkFindings {
  private ReworkFindings() {}

  public static Findings of(ReworkResult result) {
    Plan plan = result.plan();
    Board board = plan.board();
    ReworkResult.Travel travel = result.travel();
    Section work =
        Section.of(
            "Work, in order",
            Findings.table(
                steps(plan), ">At", "Action", "Ref", "Value", "Package", ">Spindle", "Nozzle"),
            new Block.Text(
                "Travel alone, with feeders and bin as one depot: regions "
                    + seconds(travel.regional())
                    + ", improved "
                    + seconds(travel.improved())
                    + ", lower bound "
                    + seconds(travel.lowerBound())
                    + "."));
    double gap = plan.cycleTime() - result.lowerBound();
    return new Findings(
        board.name() + " on " + plan.machine().name(),
        count(board.removals().size(), "part")
            + " to lift, "
            + board.placements().size()
            + " to place",
        List.of(
            new Figure(
                "Cycle time",
                seconds(plan.cycleTime()),
                "regional partitioning alone takes " + seconds(result.regionalTime())),
            new Figure(
                "Lower bound",
                seconds(result.lowerBound()),
                "no plan is shorter; gap " + percent(gap, plan.cycleTime()))),
        plan.steps().size() > 1 ? List.of(work) : List.of());
  }

  private static List<List<String>> steps(Plan plan) {
    Map<String, Placement> placements = plan.board().placementsByRef();
    Map<String, Placement> removals = new HashMap<>();
    plan.board().removals().forEach(site -> removals.put(site.ref(), site));
    List<List<String>> rows = new ArrayList<>();
    for (Step step : plan.steps()) {
      Action action = step.action();
      boolean lift = action.kind() == Action.Kind.LIFT;
      if (lift || action.kind() == Action.Kind.PLACE) {
        Part part = Objects.requireNonNull((lift ? removals : placements).get(action.ref())).part();
        rows.add(
            List.of(
                seconds(step.start()),
                lift ? "lift" : "place",
                action.ref(),
                part.id().value(),
                part.id().packageName(),
                String.valueOf(action.spindle()),
                part.nozzle()));
      }
    }
    return rows;
  }
}
