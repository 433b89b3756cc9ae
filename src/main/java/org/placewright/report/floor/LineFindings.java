package org.placewright.report.floor;

import static org.placewright.support.Wording.count;
import static org.placewright.support.Wording.duration;
import static org.placewright.support.Wording.percent;
import static org.placewright.support.Wording.seconds;
import static org.placewright.support.Wording.tenths;
import static org.placewright.support.Wording.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.placewright.board.Board;
import org.placewright.execution.Loss;
import org.placewright.line.balance.Balance;
import org.placewright.line.balance.FirstSplit;
import org.placewright.motion.Plan;
import org.placewright.report.Block;
import org.placewright.report.Block.Bar;
import org.placewright.report.Block.Figure;
import org.placewright.report.Block.Tone;
import org.placewright.report.Section;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.LineResult;
import org.placewright.simulation.LineRun;
import org.placewright.simulation.Spread;
import org.placewright.support.Wording;

/** A balanced line, and a batch on it. */
public final class LineFindings {
  private LineFindings() {}

  /** Such as "2 revolver-12". */
  public static String label(List<Plan> plans, int machine) {
    return (machine + 1) + " " + plans.get(machine).machine().name();
  }

  public static Findings of(Board board, Balance balance) {
    List<Plan> plans = balance.plans();
    List<Figure> figures =
        List.of(
            new Figure(
                "Cycle time",
                seconds(balance.cycleTime()),
                "the bottleneck is machine " + label(plans, balance.bottleneck())),
            new Figure(
                "Over the mean",
                percent(balance.imbalance()),
                "the mean is " + seconds(balance.meanTime())),
            new Figure(
                "Parts per hour",
                whole(3600 * board.placements().size() / balance.cycleTime()),
                tenths(3600 / balance.cycleTime()) + " boards an hour, without transfer"),
            new Figure(
                "Lower bound",
                seconds(balance.lowerBound()),
                "no split is faster; gap " + percent(balance.gap())));
    return new Findings(
        board.name() + " on a line of " + count(plans.size(), "machine"),
        count(board.placements().size(), "placement")
            + " of "
            + count(board.parts().size(), "part type"),
        figures,
        List.of(shares(balance)));
  }

  public static Findings of(LineRun run) {
    LineResult result = run.result();
    List<Plan> plans = run.line().plans();
    BatchResult first = result.machines().get(0).batch();
    Spread time = result.batchTime();
    List<List<String>> rows = new ArrayList<>();
    for (int machine = 0; machine < plans.size(); machine++) {
      LineResult.MachineResult one = result.machines().get(machine);
      Map<Loss, Double> lost = one.batch().lost();
      rows.add(
          List.of(
              label(plans, machine),
              seconds(one.batch().cycleTime()),
              duration(one.starved()),
              duration(one.blocked()),
              duration(lost.getOrDefault(Loss.REFILLS, 0.0) + lost.getOrDefault(Loss.JAMS, 0.0)),
              machine + 1 < plans.size() ? whole(run.line().buffers().get(machine)) : ""));
    }
    String batch =
        count(first.boards(), "board")
            + ", scenario "
            + first.scenario()
            + ", "
            + count(first.runs(), "run");
    String spread =
        "median; 5th to 95th percentile " + duration(time.p5()) + " to " + duration(time.p95());
    return new Findings(
        plans.get(0).board().name() + " on a line of " + count(plans.size(), "machine"),
        batch,
        List.of(
            new Figure(
                "Batch time",
                duration(time.median()),
                first.runs() == 1 ? count(first.boards(), "board") : spread),
            new Figure("Boards per hour", tenths(result.boardsPerHour()), "as simulated")),
        List.of(
            Section.of(
                "The batch on the line",
                new Block.Text(
                    batch
                        + ". With "
                        + count(run.line().crew().operators(), "operator")
                        + ", refills and jams take "
                        + percent(result.operatorLoad())
                        + " of their time."),
                Findings.table(
                    rows,
                    "Machine",
                    ">Cycle",
                    ">Starved",
                    ">Blocked",
                    ">Waiting for feeders",
                    ">Buffer after"))));
  }

  private static Section shares(Balance balance) {
    List<Plan> plans = balance.plans();
    List<List<String>> rows = new ArrayList<>();
    List<Bar> bars = new ArrayList<>();
    for (int machine = 0; machine < plans.size(); machine++) {
      Plan plan = plans.get(machine);
      boolean slowest = machine == balance.bottleneck();
      rows.add(
          List.of(
              label(plans, machine),
              whole(plan.board().placements().size()),
              whole(plan.setup().feeders().size()),
              seconds(plan.cycleTime()),
              slowest ? "bottleneck" : seconds(balance.cycleTime() - plan.cycleTime())));
      bars.add(
          new Bar(
              label(plans, machine),
              plan.cycleTime(),
              seconds(plan.cycleTime()),
              slowest ? Tone.WARNING : Tone.ACCENT));
    }
    String starts =
        Arrays.stream(FirstSplit.values())
            .map(
                method ->
                    (method == FirstSplit.ASSIGNMENT ? "assignment LP " : "convex partition ")
                        + Optional.ofNullable(balance.starts().get(method))
                            .map(Wording::seconds)
                            .orElse("did not fit"))
            .collect(Collectors.joining(", ", "First splits, briefly planned: ", "."));
    return Section.of(
        "Line balance",
        new Block.Bars("Cycle time by machine", bars),
        Findings.table(rows, "Machine", ">Placements", ">Feeders", ">Cycle", ">Idle"),
        new Block.Text(starts));
  }
}
