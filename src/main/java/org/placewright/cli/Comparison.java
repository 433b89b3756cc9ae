package org.placewright.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.placewright.formats.events.BatchTree;
import org.placewright.formats.yaml.Trees;
import org.placewright.planning.PlanResult;
import org.placewright.planning.Strategy;
import org.placewright.simulation.BatchResult;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;
import org.placewright.support.Wording;

/** One board's results on several machines or strategies, for a terminal or as JSON. */
final class Comparison {
  private record Row(String machine, Strategy strategy, PlanResult planned, BatchResult batch) {
    double time() {
      return batch.batchTime().median();
    }
  }

  private record Refusal(String machine, Strategy strategy, String reason) {}

  private final boolean showsBatch;
  private final List<Row> rows = new ArrayList<>();
  private final List<Refusal> refusals = new ArrayList<>();

  Comparison(boolean showsBatch) {
    this.showsBatch = showsBatch;
  }

  void add(String machine, Strategy strategy, PlanResult planned, BatchResult batch) {
    rows.add(new Row(machine, strategy, planned, batch));
  }

  void addRefusal(String machine, Strategy strategy, String reason) {
    refusals.add(new Refusal(machine, strategy, reason));
  }

  /** The quickest comes first. Refuses a comparison in which no machine could build the board. */
  void print(boolean json, PrintWriter out) {
    List<String> reasons =
        refusals.stream()
            .map(refusal -> refusal.machine() + ": " + refusal.reason())
            .distinct()
            .toList();
    if (rows.isEmpty()) {
      throw new BadInputException(
          "none of the machines can build this board.\n" + String.join("\n", reasons));
    }
    rows.sort(Comparator.comparingDouble(Row::time));
    if (json) {
      JsonOption.print(
          out,
          Trees.map(
              "results",
              rows.stream().map(Comparison::tree),
              "refused",
              refusals.stream().map(Comparison::tree)));
    } else {
      table().print(out);
      reasons.forEach(reason -> out.println(System.lineSeparator() + "Not on " + reason));
    }
  }

  private TextTable table() {
    List<String> headings = new ArrayList<>(List.of("Machine", "Strategy", ">Cycle"));
    headings.addAll(
        showsBatch ? List.of(">Batch", ">95th percentile", ">OEE") : List.of(">Lower bound"));
    headings.addAll(List.of(">Parts/h", ">Slower by"));
    TextTable table = new TextTable(headings.toArray(String[]::new));
    double best = rows.get(0).time();
    for (Row row : rows) {
      BatchResult batch = row.batch();
      List<String> cells =
          new ArrayList<>(
              List.of(
                  row.machine(), Spelling.of(row.strategy()), Wording.seconds(batch.cycleTime())));
      cells.addAll(
          showsBatch
              ? List.of(
                  Wording.duration(row.time()),
                  Wording.duration(batch.batchTime().p95()),
                  Wording.percent(batch.oee().overall()))
              : List.of(Wording.seconds(row.planned().lowerBound())));
      cells.add(Wording.whole(batch.partsPerHour()));
      cells.add(row.time() == best ? "" : Wording.percent(row.time() - best, best));
      table.row(cells.toArray());
    }
    return table;
  }

  private static Map<String, Object> tree(Row row) {
    Map<String, Object> tree = Trees.map("machine", row.machine(), "strategy", row.strategy());
    tree.put("baselineTime", row.planned().baselineTime());
    tree.put("lowerBound", row.planned().lowerBound());
    tree.putAll(BatchTree.of(row.batch()));
    tree.keySet().removeAll(List.of("reels", "runTimes"));
    return tree;
  }

  private static Map<String, Object> tree(Refusal refusal) {
    return Trees.map(
        "machine", refusal.machine(), "strategy", refusal.strategy(), "reason", refusal.reason());
  }
}
