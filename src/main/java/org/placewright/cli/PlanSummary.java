package org.placewright.cli;

import static org.placewright.formats.yaml.Trees.map;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.placewright.formats.plan.LoadingList;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.formats.yaml.Numerals;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;
import org.placewright.motion.TimeBreakdown;
import org.placewright.planning.PlanResult;
import org.placewright.planning.start.PartitionBounds;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/** What {@code plan} says about one plan, for people and for scripts. */
final class PlanSummary {
  /** Above this share of fixed handling time, a small saving needs explaining. */
  private static final double MOSTLY_HANDLING = 0.4;

  private final PlanResult result;
  private final Plan plan;
  private final TimeBreakdown time;
  private final List<String> notes;
  private final OptionalDouble rigTime;

  PlanSummary(PlanResult result) {
    this.result = result;
    this.plan = result.plan();
    this.time = TimeBreakdown.of(plan);
    this.notes = new ArrayList<>(result.notes());
    this.rigTime = plan.machine().rig().isEmpty() ? OptionalDouble.empty() : rehearse(plan, notes);
  }

  /** A plan that the rig would refuse is still a good estimate, so the refusal is only a note. */
  private static OptionalDouble rehearse(Plan plan, List<String> notes) {
    try {
      return OptionalDouble.of(RigProfiles.estimate(plan));
    } catch (BadInputException refusal) {
      notes.add("The rig cannot run this plan yet: " + refusal.getMessage());
      return OptionalDouble.empty();
    }
  }

  List<String> notes() {
    return notes;
  }

  static double perHour(int placements, double seconds) {
    return seconds == 0 ? 0 : placements * 3600.0 / seconds;
  }

  void print(PrintWriter out) {
    int placements = plan.board().placements().size();
    line(
        out,
        "%s (%s side) on %s: placements %d, feeders %d%n",
        plan.board().name(),
        Spelling.of(plan.board().side()),
        plan.machine().name(),
        placements,
        plan.setup().feeders().size());
    line(out, "Cycle time      %.2f s", plan.cycleTime());
    rigTime.ifPresent(s -> line(out, "On the rig      %.2f s, by its firmware's own timing", s));
    line(out, "Parts per hour  %,.0f", perHour(placements, plan.cycleTime()));
    line(
        out,
        "%s %.1f%% against the OpenPnP baseline of %.2f s",
        result.saving() < 0 ? "Loss           " : "Saving         ",
        100 * Math.abs(result.saving()),
        result.baselineTime());
    line(
        out,
        "Lower bound     %.2f s, certified: a gap of %.1f%% at most",
        result.lowerBound(),
        100 * result.gap());
    result.partitionBounds().ifPresent(bounds -> printPartitionBounds(out, bounds));
    printTime(out);
    printLoading(out, "Feeder loading list", plan);
  }

  private static void printPartitionBounds(PrintWriter out, PartitionBounds bounds) {
    line(
        out,
        "Partitioning    lower bound %.2f s (%s), upper bound %.2f s",
        bounds.lower(),
        bounds.certified() ? "certified" : "not certified: it rests on a heuristic tour",
        bounds.upper());
  }

  private void printTime(PrintWriter out) {
    out.println();
    TextTable table = new TextTable("Where the time goes", ">Seconds", ">Share");
    timeRow(table, "travel", time.travel());
    timeRow(table, "pick", time.pick());
    timeRow(table, "place", time.place());
    timeRow(table, "inspect", time.inspect());
    timeRow(table, "nozzle changes", time.nozzleChanges());
    timeRow(table, "waiting", time.waiting());
    table.print(out);
    double handling = share(time.pick() + time.place() + time.inspect());
    if (handling > MOSTLY_HANDLING && !plan.machine().head().gangPick()) {
      line(out, "  No order can save the %.0f%% spent to pick, inspect and place.", 100 * handling);
    }
  }

  private void timeRow(TextTable table, String name, double seconds) {
    table.row(
        name,
        String.format(Locale.ROOT, "%.2f", seconds),
        String.format(Locale.ROOT, "%.0f%%", 100 * share(seconds)));
  }

  private double share(double seconds) {
    return plan.cycleTime() == 0 ? 0 : seconds / plan.cycleTime();
  }

  static void printLoading(PrintWriter out, String heading, Plan plan) {
    out.println();
    out.println(heading);
    TextTable table =
        new TextTable("Bank", ">Slot", "Value", "Package", ">Tape mm", "Nozzle", ">Picks", "");
    for (LoadingList.Entry entry : LoadingList.of(plan)) {
      Feeder feeder = entry.feeder();
      table.row(
          feeder.bank(),
          entry.slots(),
          feeder.part().value(),
          feeder.part().packageName(),
          Numerals.format(feeder.tapeWidth()),
          entry.nozzle(),
          entry.picks(),
          entry.fixed() ? "in place" : "");
    }
    table.print(out);
    out.println();
    out.println("Nozzles at the start, by spindle: " + nozzles(plan.setup().nozzles()));
  }

  /** Runs of equal nozzles, such as {@code 1-10 small, 11 large}. */
  private static String nozzles(List<String> worn) {
    StringJoiner runs = new StringJoiner(", ");
    int first = 0;
    for (int end = 1; end <= worn.size(); end++) {
      if (end == worn.size() || !worn.get(end).equals(worn.get(first))) {
        String nozzle = worn.get(first).isEmpty() ? "none" : worn.get(first);
        runs.add((first + 1) + (end > first + 1 ? "-" + end : "") + " " + nozzle);
        first = end;
      }
    }
    return runs.toString();
  }

  Map<String, Object> tree() {
    int placements = plan.board().placements().size();
    Map<String, Object> tree = map("board", plan.board().name(), "side", plan.board().side());
    tree.put("machine", plan.machine().name());
    tree.put("placements", placements);
    tree.put("cycleTime", plan.cycleTime());
    rigTime.ifPresent(seconds -> tree.put("rigTime", seconds));
    tree.put("partsPerHour", perHour(placements, plan.cycleTime()));
    tree.putAll(map("baselineTime", result.baselineTime(), "saving", result.saving()));
    tree.putAll(map("lowerBound", result.lowerBound(), "gap", result.gap()));
    result
        .partitionBounds()
        .map(b -> map("lower", b.lower(), "certified", b.certified(), "upper", b.upper()))
        .ifPresent(bounds -> tree.put("partitionBounds", bounds));
    Map<String, Object> seconds = map("travel", time.travel(), "pick", time.pick());
    seconds.putAll(map("place", time.place(), "inspect", time.inspect()));
    seconds.putAll(map("nozzleChanges", time.nozzleChanges(), "waiting", time.waiting()));
    tree.put("time", seconds);
    tree.put("nozzles", plan.setup().nozzles());
    tree.put("feeders", LoadingList.of(plan).stream().map(PlanSummary::feeder).toList());
    return tree;
  }

  private static Map<String, Object> feeder(LoadingList.Entry entry) {
    Feeder feeder = entry.feeder();
    Map<String, Object> tree = map("bank", feeder.bank(), "slot", feeder.slot());
    tree.putAll(map("value", feeder.part().value(), "package", feeder.part().packageName()));
    tree.putAll(map("tapeWidth", feeder.tapeWidth(), "nozzle", entry.nozzle()));
    tree.putAll(map("perBoard", entry.picks(), "fixed", entry.fixed()));
    return tree;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void line(PrintWriter out, String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
