package org.placewright.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.placewright.execution.Loss;
import org.placewright.report.Block.Note;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.ReelUse;
import org.placewright.support.Wording;

/** What to change to shorten a batch: a remedy for each of its largest losses. */
final class BatchAdvice {
  /** Less of the batch time than this is not worth a hint. */
  private static final double WORTH_SAYING = 0.01;

  private static final int MOST_HINTS = 3;

  private BatchAdvice() {}

  static List<Note> of(BatchResult batch) {
    double mean = batch.batchTime().mean();
    return batch.lost().entrySet().stream()
        .filter(loss -> loss.getValue() > WORTH_SAYING * mean)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .flatMap(loss -> remedy(batch, loss.getKey(), cost(loss, mean)).stream())
        .limit(MOST_HINTS)
        .toList();
  }

  private static String cost(Map.Entry<Loss, Double> loss, double mean) {
    return "%s (%s of the batch) goes to %s."
        .formatted(
            Wording.duration(loss.getValue()),
            Wording.percent(loss.getValue(), mean),
            loss.getKey().label());
  }

  private static Optional<Note> remedy(BatchResult batch, Loss loss, String cost) {
    return switch (loss) {
      case REFILLS ->
          worst(batch, ReelUse::refills)
              .map(
                  reel ->
                      new Note(
                          "Use larger reels, or load spares",
                          cost + " " + about(reel, "needs", reel.refills(), "refills")));
      case MISPICKS, REJECTS ->
          worst(batch, ReelUse::wasted)
              .map(
                  reel ->
                      new Note(
                          loss == Loss.MISPICKS
                              ? "Check pick positions and nozzles"
                              : "Check why parts fail inspection",
                          cost + " " + about(reel, "wastes", reel.wasted(), "parts")));
      case TRANSFER -> Optional.of(new Note("Put more boards on a panel", cost));
      case FIDUCIALS -> Optional.of(new Note("Align once a panel, on fewer fiducials", cost));
      case JAMS -> Optional.of(new Note("Service the feeders", cost));
      case NO_BOARD -> Optional.of(new Note("Balance the line, or lengthen its buffers", cost));
      case STOPS, PACE -> Optional.empty();
    };
  }

  private static Optional<ReelUse> worst(BatchResult batch, ToDoubleFunction<ReelUse> measure) {
    return batch.reels().stream().max(Comparator.comparingDouble(measure));
  }

  private static String about(ReelUse reel, String verb, double mean, String things) {
    return "The worst feeder, %s (%s), %s %s %s a batch on average."
        .formatted(
            reel.feeder().position(),
            reel.feeder().part(),
            verb,
            String.format(Locale.ROOT, "%,.1f", mean),
            things);
  }
}
