package org.placewright.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.placewright.board.Placement;
import org.placewright.machine.Feeder;
import org.placewright.motion.FeederUse;
import org.placewright.motion.Plan;
import org.placewright.report.Block.Column;
import org.placewright.support.Wording;

/** The sheet from which an operator loads the machine. */
final class LoadingSheet {
  private static final int MOST_REFERENCES = 5;
  private static final List<Column> COLUMNS =
      List.of(
          new Column("Done", Column.Style.TICK),
          Column.text("Bank"),
          Column.number("Slot"),
          Column.text("Value"),
          Column.text("Package"),
          Column.number("Tape"),
          Column.text("Nozzle"),
          Column.number("Per board"),
          Column.text("References"));

  private LoadingSheet() {}

  static Section of(String title, Plan plan) {
    Map<String, Placement> sites = plan.board().placementsByRef();
    List<List<String>> rows =
        FeederUse.of(plan).stream().map(use -> row(plan, use, sites)).toList();
    // The sheet is printed alone, so it names its job.
    return Section.sheet(
        title,
        new Block.Text(PlanSections.name(plan) + " · " + PlanSections.describe(plan)),
        new Block.Text("Nozzles at the start: " + nozzles(plan.setup().nozzles()) + "."),
        new Block.Table("", COLUMNS, rows));
  }

  private static List<String> row(Plan plan, FeederUse use, Map<String, Placement> sites) {
    Feeder feeder = use.feeder();
    boolean tray = plan.machine().tray(feeder.bank()).isPresent();
    List<String> refs = use.refs();
    return List.of(
        "",
        feeder.bank(),
        tray ? "tray" : range(feeder.slot(), feeder.slot() + use.slots() - 1),
        feeder.part().value(),
        feeder.part().packageName(),
        tray ? "" : Wording.tenths(feeder.tapeWidth()) + " mm",
        refs.isEmpty() ? "" : requireNonNull(sites.get(refs.get(0))).part().nozzle(),
        Wording.whole(refs.size()),
        refs.isEmpty() ? "not used; leave in place" : references(refs));
  }

  /** Shorter references first, so that R2 comes before R10. */
  private static String references(List<String> refs) {
    Comparator<String> shorter = Comparator.comparingInt(String::length);
    return Wording.some(
        refs.stream().sorted(shorter.thenComparing(Comparator.naturalOrder())).toList(),
        MOST_REFERENCES);
  }

  /** "small on spindles 1–10, large on spindle 11, none on spindle 12" */
  private static String nozzles(List<String> worn) {
    List<String> runs = new ArrayList<>();
    int first = 1;
    for (int last = 1; last <= worn.size(); last++) {
      String nozzle = worn.get(last - 1);
      if (last == worn.size() || !worn.get(last).equals(nozzle)) {
        String spindles = first == last ? " on spindle " : " on spindles ";
        runs.add((nozzle.isEmpty() ? "none" : nozzle) + spindles + range(first, last));
        first = last + 1;
      }
    }
    return String.join(", ", runs);
  }

  private static String range(int first, int last) {
    return first == last ? String.valueOf(first) : first + "–" + last;
  }
}
