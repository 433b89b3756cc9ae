package org.placewright.report.floor;

import static org.placewright.support.Wording.count;
import static org.placewright.support.Wording.duration;
import static org.placewright.support.Wording.percent;
import static org.placewright.support.Wording.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.placewright.line.refill.RefillOrder;
import org.placewright.line.refill.RefillRounds;
import org.placewright.report.Block;
import org.placewright.report.Block.Figure;
import org.placewright.report.Section;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.Line;
import org.placewright.simulation.LineResult;
import org.placewright.simulation.LineRun;
import org.placewright.simulation.RefillOutlook;
import org.placewright.simulation.Scenario;

/** The next refills, the operators' rounds, and what the order gains in simulation. */
public final class RefillFindings {
  private RefillFindings() {}

  public static Findings of(Line line, Scenario scenario, RefillOutlook outlook, double horizon) {
    RefillRounds rounds = outlook.rounds();
    Figure next =
        outlook.order().order().stream()
            .findFirst()
            .map(outlook.waiting()::get)
            .map(
                reel ->
                    new Figure(
                        "Next refill",
                        reel.place().name(),
                        reel.place().feeder().part()
                            + ", runs out in "
                            + duration(reel.runsOutIn())))
            .orElse(
                new Figure("Next refill", "none", "no reel runs out within " + duration(horizon)));
    String fewest =
        rounds.atLeast() == rounds.rounds().size()
            ? "the fewest that keep the line fed"
            : "at least " + rounds.atLeast() + " are needed";
    List<Section> sections = new ArrayList<>();
    if (!outlook.waiting().isEmpty()) {
      sections.add(order(outlook, horizon));
    }
    if (!outlook.reels().isEmpty()) {
      sections.add(rounds(outlook));
    }
    return new Findings(
        "Refills for "
            + line.plans().get(0).board().name()
            + " on "
            + count(line.plans().size(), "machine"),
        "scenario " + scenario.name() + ", a board every " + duration(outlook.boardTime()),
        List.of(
            next,
            new Figure(
                "Operators",
                whole(rounds.rounds().size()),
                rounds.hopeless().isEmpty() ? fewest : "the line will still wait")),
        sections);
  }

  /** The same batch under both policies. */
  public static Findings compared(LineRun ordered, LineRun firstCome) {
    BatchResult batch = ordered.result().machines().get(0).batch();
    Section section =
        Section.of(
            "In simulation",
            new Block.Text(
                "Means of "
                    + count(batch.runs(), "run")
                    + " of "
                    + count(batch.boards(), "board")
                    + ", with "
                    + count(ordered.line().crew().operators(), "operator")
                    + " serving feeders once they are empty."),
            Findings.table(
                List.of(
                    row("refill order", ordered.result()),
                    row("first come, first served", firstCome.result())),
                "Policy",
                ">Machines wait",
                ">Batch time",
                ">Operator load"));
    return new Findings("", "", List.of(), List.of(section));
  }

  private static List<String> row(String policy, LineResult result) {
    return List.of(
        policy,
        duration(result.lostToFeeders()),
        duration(result.batchTime().mean()),
        percent(result.operatorLoad()));
  }

  private static Section order(RefillOutlook outlook, double horizon) {
    RefillOrder order = outlook.order();
    List<List<String>> rows = new ArrayList<>();
    for (int turn = 0; turn < order.order().size(); turn++) {
      RefillOutlook.Reel reel = outlook.waiting().get(order.order().get(turn));
      rows.add(
          List.of(
              whole(turn + 1),
              reel.place().name(),
              reel.place().feeder().part().toString(),
              whole(reel.position()),
              whole(reel.left()),
              duration(reel.runsOutIn()),
              duration(order.doneAfter().get(turn))));
    }
    return Section.of(
        "Feeders that run out within " + duration(horizon) + ", in the order to serve them",
        Findings.table(
            rows, ">Turn", "Feeder", "Part", ">At mm", ">Left", ">Runs out in", ">Served after"),
        new Block.Text(
            "With one operator the machines stand for "
                + duration(order.lost())
                + " in all; first come, first served, for "
                + duration(outlook.firstComeFirstServed().lost())
                + "."));
  }

  private static Section rounds(RefillOutlook outlook) {
    List<List<String>> rows = new ArrayList<>();
    for (RefillRounds.Round round : outlook.rounds().rounds()) {
      List<RefillOutlook.Reel> reels = round.reels().stream().map(outlook.reels()::get).toList();
      RefillOutlook.Reel briefest =
          Collections.min(reels, Comparator.comparingDouble(RefillOutlook.Reel::lasts));
      rows.add(
          List.of(
              whole(rows.size() + 1),
              reels.get(0).place().name(),
              reels.get(reels.size() - 1).place().name(),
              whole(reels.size()),
              duration(round.seconds()),
              percent(round.load()),
              briefest.place().name() + ", " + duration(briefest.lasts())));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Findings.table(
            rows,
            ">Operator",
            "From",
            "To",
            ">Feeders",
            ">There and back",
            ">Refilling",
            "Shortest reel"));
    for (int index : outlook.rounds().hopeless()) {
      RefillOutlook.Reel reel = outlook.reels().get(index);
      blocks.add(
          new Block.Text(
              reel.place().name()
                  + " ("
                  + reel.place().feeder().part()
                  + ") lasts "
                  + duration(reel.lasts())
                  + ", no longer than a refill takes. Use a larger reel or a second feeder."));
    }
    return new Section("Repeating rounds", blocks, false);
  }
}
