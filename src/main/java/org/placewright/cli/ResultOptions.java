package org.placewright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanOptions;
import org.placewright.report.Report;
import org.placewright.report.floor.Findings;
import org.placewright.support.AtomicFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a command hands over its result: as text or JSON, and as a report. */
@SuppressWarnings("NullAway.Init")
final class ResultOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Write a report here.")
  @Nullable Path report;

  @Mixin JsonOption json;

  private final List<String> remarks = new ArrayList<>();

  /** Refuses a report that cannot be written, or would replace one of these or another input. */
  Outputs check(List<Path> inputs) {
    if (report != null) {
      AtomicFile.checkWritable(report, inputs);
    }
    return new Outputs(spec).check(report);
  }

  /** Says it at once on standard error, and again in the report and the JSON. */
  void remark(String sentence) {
    remarks.add(sentence);
    err().println(sentence);
  }

  /** Says what was read and assumed, after a prefix that may be empty. */
  Board remark(String prefix, LoadedBoard loaded) {
    loaded.remarks().forEach(note -> remark(prefix + note));
    return loaded.board();
  }

  /** Runs a search with a progress line. Ctrl-C ends it early, and the command goes on. */
  <T> T search(PlanningOptions planning, int placements, Function<PlanOptions, T> search) {
    try (Interrupt interrupt = Interrupt.watch()) {
      T result;
      try (Progress progress = Progress.on(err())) {
        result = search.apply(planning.start(placements, interrupt, progress.bestSoFar()));
      }
      if (interrupt.getAsBoolean()) {
        remark("Interrupted: this is the best result so far.");
      }
      return result;
    }
  }

  /**
   * Writes the report if one is wanted, and prints the findings or the tree.
   *
   * @param plans for the report, by their labels
   */
  void deliver(Findings findings, Map<String, Plan> plans, Map<String, Object> tree) {
    if (report != null) {
      Report page = findings.report().addRemarks(remarks);
      plans.forEach(page::addPlan);
      page.write(report);
      wrote(report);
    }
    if (json.wanted) {
      printJson(tree);
    } else {
      FindingsText.print(findings, out());
    }
  }

  /** The tree, and the remarks as its notes. */
  void printJson(Map<String, Object> tree) {
    Map<String, Object> whole = new LinkedHashMap<>(tree);
    whole.put("notes", remarks);
    JsonOption.print(out(), whole);
  }

  void wrote(Path file) {
    err().println("Wrote " + file);
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
