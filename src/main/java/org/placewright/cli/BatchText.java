package org.placewright.cli;

import static org.placewright.support.Wording.count;
import static org.placewright.support.Wording.duration;
import static org.placewright.support.Wording.percent;
import static org.placewright.support.Wording.tenths;
import static org.placewright.support.Wording.whole;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.placewright.execution.Loss;
import org.placewright.execution.Oee;
import org.placewright.motion.Plan;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.ReelUse;
import org.placewright.simulation.Spread;
import org.placewright.support.Wording;

/** A batch's result for a terminal. */
final class BatchText {
  private static final int MOST_REELS = 10;

  /** Smaller losses are rounding. */
  private static final double LEAST_SECONDS = 0.05;

  private BatchText() {}

  static void print(Plan plan, BatchResult batch, PrintWriter out) {
    out.println(
        plan.board().name()
            + " on "
            + plan.machine().name()
            + ": "
            + count(batch.boards(), "board")
            + " of "
            + count(plan.board().placements().size(), "part")
            + ", scenario "
            + batch.scenario()
            + ", "
            + count(batch.runs(), "run"));
    out.println();
    printFigures(batch, out);
    printLosses(batch, out);
    printReels(batch, out);
  }

  private static void printFigures(BatchResult batch, PrintWriter out) {
    Spread time = batch.batchTime();
    if (batch.runs() == 1) {
      out.println("  Batch time  " + duration(time.median()));
    } else {
      out.println(
          "  Batch time  "
              + duration(time.median())
              + " (median); 5th to 95th percentile "
              + duration(time.p5())
              + " to "
              + duration(time.p95()));
      out.println(
          "  Mean        "
              + duration(time.mean())
              + " ± "
              + duration(time.meanHigh() - time.mean())
              + " (95% confidence)");
    }
    Oee oee = batch.oee();
    out.println("  Cycle time  " + Wording.seconds(batch.cycleTime()) + " for a faultless board");
    out.println("  Output      " + whole(batch.partsPerHour()) + " parts per hour");
    out.println(
        "  OEE         "
            + percent(oee.overall())
            + " (availability "
            + percent(oee.availability())
            + ", performance "
            + percent(oee.performance())
            + ", quality "
            + percent(oee.quality())
            + ")");
    double wasted = batch.reels().stream().mapToDouble(ReelUse::wasted).sum();
    out.println(
        "  Parts       "
            + tenths(batch.placed())
            + " placed, "
            + tenths(wasted)
            + " wasted, "
            + tenths(batch.skipped())
            + " skipped");
  }

  private static void printLosses(BatchResult batch, PrintWriter out) {
    double mean = batch.batchTime().mean();
    List<Map.Entry<Loss, Double>> losses =
        batch.lost().entrySet().stream()
            .filter(loss -> Math.abs(loss.getValue()) >= LEAST_SECONDS)
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .toList();
    if (!losses.isEmpty()) {
      TextTable table = new TextTable("Time lost to", ">Mean", ">Share");
      losses.forEach(
          loss ->
              table.row(
                  loss.getKey().label(),
                  duration(loss.getValue()),
                  percent(loss.getValue(), mean)));
      out.println();
      table.print(out);
    }
  }

  /** Those that run out come first, soonest first; then those that waste most. */
  private static void printReels(BatchResult batch, PrintWriter out) {
    List<ReelUse> reels =
        batch.reels().stream()
            .filter(reel -> reel.runOut().isPresent() || reel.wasted() > 0)
            .sorted(
                Comparator.comparingDouble(BatchText::likelyRunOut)
                    .thenComparingDouble(reel -> -reel.wasted()))
            .toList();
    if (reels.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable("Feeder", "Part", ">Used", ">Wasted", ">Refills", "First runs out");
    for (ReelUse reel : reels.subList(0, Math.min(MOST_REELS, reels.size()))) {
      table.row(
          reel.feeder().position(),
          reel.feeder().part(),
          whole(reel.used()),
          tenths(reel.wasted()),
          tenths(reel.refills()),
          reel.runOut().map(BatchText::runOut).orElse("never"));
    }
    out.println();
    table.print(out);
    if (reels.size() > MOST_REELS) {
      out.println("  --report and --json list all " + batch.reels().size() + " feeders.");
    }
  }

  private static double likelyRunOut(ReelUse reel) {
    return reel.runOut().map(out -> out.seconds() / out.share()).orElse(Double.POSITIVE_INFINITY);
  }

  private static String runOut(ReelUse.RunOut out) {
    String when = duration(out.seconds()) + ", board " + out.board();
    return out.share() < 1
        ? when + " (" + Math.max(1, (int) (100 * out.share())) + "% of runs)"
        : when;
  }
}
