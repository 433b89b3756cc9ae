package org.placewright.formats.events;

import java.util.List;
import java.util.Map;
import org.placewright.execution.Loss;
import org.placewright.execution.Oee;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Feeder;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.ReelUse;
import org.placewright.simulation.Spread;

/** A batch's result as a tree for JSON. */
public final class BatchTree {
  private BatchTree() {}

  public static Map<String, Object> of(BatchResult batch) {
    Map<String, Object> tree =
        Trees.map("scenario", batch.scenario(), "boards", batch.boards(), "runs", batch.runs());
    tree.put("seed", batch.seed());
    tree.put("cycleTime", batch.cycleTime());
    tree.put("batchTime", of(batch.batchTime()));
    tree.put("partsPerHour", batch.partsPerHour());
    Oee oee = batch.oee();
    tree.put(
        "oee",
        Trees.map(
            "overall",
            oee.overall(),
            "availability",
            oee.availability(),
            "performance",
            oee.performance(),
            "quality",
            oee.quality()));
    tree.put("placed", batch.placed());
    tree.put("skipped", batch.skipped());
    tree.put("retries", batch.retries());
    Map<String, Object> lost = Trees.map();
    batch.lost().forEach((cause, seconds) -> lost.put(key(cause), seconds));
    tree.put("lost", lost);
    tree.put("reels", batch.reels().stream().map(BatchTree::reel).toList());
    tree.put("runTimes", batch.runTimes());
    return tree;
  }

  public static Map<String, Object> of(Spread spread) {
    return Trees.map(
        "median",
        spread.median(),
        "p5",
        spread.p5(),
        "p95",
        spread.p95(),
        "mean",
        spread.mean(),
        "confidence95",
        List.of(spread.meanLow(), spread.meanHigh()));
  }

  private static String key(Loss cause) {
    return switch (cause) {
      case TRANSFER -> "transfer";
      case FIDUCIALS -> "fiducials";
      case MISPICKS -> "mispicks";
      case REJECTS -> "rejects";
      case REFILLS -> "refills";
      case JAMS -> "jams";
      case NO_BOARD -> "line";
      case STOPS -> "stops";
      case PACE -> "pace";
    };
  }

  private static Map<String, Object> reel(ReelUse reel) {
    Feeder feeder = reel.feeder();
    Map<String, Object> tree =
        Trees.map(
            "value",
            feeder.part().value(),
            "package",
            feeder.part().packageName(),
            "bank",
            feeder.bank(),
            "slot",
            feeder.slot());
    tree.putAll(Trees.map("used", reel.used(), "wasted", reel.wasted(), "refills", reel.refills()));
    reel.runOut()
        .ifPresent(
            out ->
                tree.put(
                    "runOut",
                    Trees.map("time", out.seconds(), "board", out.board(), "share", out.share())));
    return tree;
  }
}
