package org.placewright.report;

import static org.placewright.support.Wording.count;
import static org.placewright.support.Wording.duration;
import static org.placewright.support.Wording.percent;
import static org.placewright.support.Wording.tenths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.placewright.execution.Oee;
import org.placewright.report.Block.Bar;
import org.placewright.report.Block.Column;
import org.placewright.report.Block.Figure;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.ReelUse;
import org.placewright.simulation.ReelUse.RunOut;
import org.placewright.simulation.Spread;
import org.placewright.support.Wording;

/** The figures, charts and tables about a simulated batch. */
final class BatchSections {
  private static final double LEAST_LOSS = 0.0005;
  private static final List<Column> REEL_COLUMNS =
      List.of(
          Column.text("Feeder"),
          Column.text("Part"),
          Column.number("Used"),
          Column.number("Wasted"),
          Column.number("Refills"),
          Column.number("Runs out in"),
          Column.number("First after"),
          Column.number("On board"));

  private BatchSections() {}

  static Figure headline(BatchResult batch) {
    Spread time = batch.batchTime();
    return new Figure(
        "Batch of " + count(batch.boards(), "board"),
        duration(time.median()),
        varies(batch) ? "95% of runs end by " + duration(time.p95()) : "simulated");
  }

  static Section batch(BatchResult batch) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Text(
            "%s of %s, simulated with scenario “%s” and seed %s."
                .formatted(
                    count(batch.runs(), "run"),
                    count(batch.boards(), "board"),
                    batch.scenario(),
                    batch.seed())));
    blocks.add(new Block.Figures(figures(batch)));
    if (varies(batch)) {
      blocks.add(histogram(batch));
    }
    blocks.add(losses(batch));
    return new Section("The batch", blocks, false);
  }

  /** Those most likely to run out come first, and among them the earliest. */
  static Section reels(BatchResult batch) {
    List<List<String>> rows =
        batch.reels().stream()
            .sorted(
                Comparator.comparingDouble(
                        (ReelUse reel) -> -reel.runOut().map(RunOut::share).orElse(0.0))
                    .thenComparingDouble(reel -> reel.runOut().map(RunOut::seconds).orElse(0.0))
                    .thenComparing(ReelUse::used, Comparator.reverseOrder()))
            .map(BatchSections::reelRow)
            .toList();
    return Section.of(
        "Reels", new Block.Table("Parts for the batch, as means", REEL_COLUMNS, rows));
  }

  private static boolean varies(BatchResult batch) {
    return batch.runTimes().stream().distinct().count() > 1;
  }

  private static List<Figure> figures(BatchResult batch) {
    Spread time = batch.batchTime();
    Oee oee = batch.oee();
    double wasted = batch.reels().stream().mapToDouble(ReelUse::wasted).sum();
    String interval = "± " + duration(time.meanHigh() - time.mean()) + " at 95% confidence";
    return List.of(
        new Figure("Mean batch time", duration(time.mean()), varies(batch) ? interval : ""),
        new Figure("Parts per hour", Wording.whole(batch.partsPerHour()), "with all losses"),
        new Figure(
            "OEE",
            percent(oee.overall()),
            "availability %s, performance %s, quality %s"
                .formatted(
                    percent(oee.availability()),
                    percent(oee.performance()),
                    percent(oee.quality()))),
        new Figure(
            "Parts placed", Wording.whole(batch.placed()), tenths(batch.skipped()) + " skipped"),
        new Figure(
            "Parts wasted",
            Wording.whole(wasted),
            percent(wasted, wasted + batch.placed()) + " of those taken"));
  }

  private static Histogram histogram(BatchResult batch) {
    Spread time = batch.batchTime();
    double unit = time.median() >= 3 * 3600 ? 3600 : time.median() >= 180 ? 60 : 1;
    return Histogram.of(
        "Runs by batch time",
        unit == 3600 ? "hours" : unit == 60 ? "minutes" : "seconds",
        batch.runTimes().stream().map(seconds -> seconds / unit).toList(),
        List.of(
            new Histogram.Mark("5%: " + duration(time.p5()), time.p5() / unit),
            new Histogram.Mark("median: " + duration(time.median()), time.median() / unit),
            new Histogram.Mark("95%: " + duration(time.p95()), time.p95() / unit)));
  }

  private static Block losses(BatchResult batch) {
    double mean = batch.batchTime().mean();
    List<Bar> bars =
        batch.lost().entrySet().stream()
            .filter(loss -> Math.abs(loss.getValue()) >= LEAST_LOSS * mean)
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(
                loss ->
                    new Bar(
                        capitalised(loss.getKey().label()),
                        Math.max(0, loss.getValue()),
                        duration(loss.getValue()) + " · " + percent(loss.getValue(), mean),
                        Block.Tone.WARNING))
            .toList();
    return bars.isEmpty()
        ? new Block.Text("No time is lost.")
        : new Block.Bars("Time lost, by cause", bars);
  }

  private static List<String> reelRow(ReelUse reel) {
    return List.of(
        reel.feeder().position(),
        reel.feeder().part().toString(),
        Wording.whole(reel.used()),
        tenths(reel.wasted()),
        tenths(reel.refills()),
        reel.runOut().map(out -> percent(out.share()) + " of runs").orElse("no run"),
        reel.runOut().map(out -> duration(out.seconds())).orElse(""),
        reel.runOut().map(out -> Wording.whole(out.board())).orElse(""));
  }

  private static String capitalised(String label) {
    return Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }
}
