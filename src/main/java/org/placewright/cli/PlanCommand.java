package org.placewright.cli;

import static org.placewright.formats.yaml.Trees.map;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.profile.SetupFile;
import org.placewright.machine.Machine;
import org.placewright.motion.Motion;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.planning.Passes;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.PlanResult;
import org.placewright.planning.Planner;
import org.placewright.planning.start.TooFewSlotsException;
import org.placewright.report.Report;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    description = {
      "Find the shortest cycle for a board on a machine.",
      "Chooses feeder slots, nozzles and the order of work. Ctrl-C stops the search and keeps the"
          + " best plan so far."
    },
    customSynopsis = "placewright plan BOARD --machine NAME_OR_FILE [OPTIONS]",
    footer = {
      "",
      "Examples:",
      "  placewright plan simulation/sensor-node.csv --machine desktop-2",
      "  placewright plan board.pos --machine my.yaml --time-limit 10 --out plan.json",
      "  placewright plan board.csv --machine inline-6 --save-setup loaded.yaml",
      "  placewright plan next.csv --machine inline-6 --setup loaded.yaml"
    })
@SuppressWarnings("NullAway.Init")
final class PlanCommand implements Runnable {
  /** What reading and writing may add to the time limit. */
  private static final double FREE_SECONDS = 0.7;

  /** To check, write and summarise one placement, in a program that has just started. */
  private static final double WRITING_SECONDS = 1e-4;

  private final long began = System.nanoTime();

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "BOARD", description = "A centroid file, or an OpenPnP board or job.")
  Path boardFile;

  @Mixin MachineOptions machineOptions;

  @Option(names = "--out", paramLabel = "PLAN.json", description = "Write the plan here.")
  @Nullable Path out;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Write a report here.")
  @Nullable Path report;

  @Option(
      names = "--save-setup",
      paramLabel = "FILE",
      description = "Write what is then loaded on the machine here, for a later --setup.")
  @Nullable Path saveSetup;

  @Mixin JsonOption json;

  @Option(
      names = "--passes",
      description =
          "If the parts do not fit the feeders, split the board into the fewest passes. Files then"
              + " get numbers: PLAN-pass1.json, PLAN-pass2.json.")
  boolean allowPasses;

  @Mixin PlanningOptions planning;
  @Mixin BoardOptions boardOptions;

  @Override
  public void run() {
    planning.check();
    Outputs outputs = new Outputs(spec).check(out).check(report).check(saveSetup);
    Machine machine = machineOptions.load();
    if (planning.motion == Motion.OPTIMAL) {
      Scheduler.prepare(machine);
    }
    if (PlanFile.isPlan(boardFile)) {
      throw new BadInputException(
          boardFile + " is JSON, as a plan is. Name the board's centroid file instead.");
    }
    LoadedBoard loaded = boardOptions.load(boardFile, machine);
    List<String> remarks = loaded.remarks();
    try (Interrupt interrupt = Interrupt.watch()) {
      remarks.forEach(err()::println);
      List<PlanResult> results = plan(loaded.board(), machine, interrupt, outputs);
      if (interrupt.getAsBoolean()) {
        err().println("Interrupted: this is the best plan so far.");
      }
      write(results, loaded);
      print(results, remarks);
    }
  }

  private List<PlanResult> plan(Board board, Machine machine, Interrupt interrupt, Outputs files) {
    try (Progress progress = Progress.on(err())) {
      int left = board.placements().size();
      PlanOptions options = planning.start(left, interrupt, progress.bestSoFar());
      options = options.withBudget(lessSlowFiles(options.budget(), left));
      List<Board> passes = allowPasses ? Passes.split(board, machine) : List.of(board);
      for (int pass = 1; passes.size() > 1 && pass <= passes.size(); pass++) {
        files.check(out == null ? null : numbered(out, pass, passes.size()));
        files.check(saveSetup == null ? null : numbered(saveSetup, pass, passes.size()));
      }
      List<PlanResult> results = new ArrayList<>();
      for (Board pass : passes) {
        double share = (double) pass.placements().size() / Math.max(1, left);
        results.add(Planner.plan(pass, machine, options.withBudget(options.budget().share(share))));
        left -= pass.placements().size();
      }
      return results;
    } catch (TooFewSlotsException tooFew) {
      throw allowPasses
          ? tooFew
          : new BadInputException(
              tooFew.getMessage() + " See --passes and 'placewright line'.", tooFew);
    }
  }

  /** Reading and writing a large board would overrun the limit, so they take up to half of it. */
  private Budget lessSlowFiles(Budget budget, int placements) {
    double reading = (System.nanoTime() - began) / 1e9;
    double excess = reading + placements * WRITING_SECONDS - FREE_SECONDS;
    return excess <= 0 || budget.secondsLeft() == 0
        ? budget
        : budget.share(Math.max(0.5, 1 - excess / budget.secondsLeft()));
  }

  private void write(List<PlanResult> results, LoadedBoard loaded) {
    for (int pass = 1; pass <= results.size(); pass++) {
      Plan plan = results.get(pass - 1).plan();
      if (out != null) {
        Path file = numbered(out, pass, results.size());
        PlanFile.write(file, plan);
        err().println("Wrote " + file);
      }
      if (saveSetup != null) {
        Path file = numbered(saveSetup, pass, results.size());
        SetupFile.write(file, plan.machine(), plan.setup().feeders());
        err().println("Wrote " + file);
      }
    }
    if (report != null) {
      reportOn(results).addRemarks(loaded).write(report);
      err().println("Wrote " + report);
    }
  }

  private static Report reportOn(List<PlanResult> results) {
    if (results.size() == 1) {
      return Report.of(results.get(0));
    }
    Plan first = results.get(0).plan();
    Report page =
        new Report(first.board().name(), results.size() + " passes on " + first.machine().name());
    for (int pass = 1; pass <= results.size(); pass++) {
      page.addPlan("Pass " + pass, results.get(pass - 1).plan());
    }
    return page;
  }

  private void print(List<PlanResult> results, List<String> remarks) {
    PrintWriter stdout = spec.commandLine().getOut();
    List<PlanSummary> summaries = results.stream().map(PlanSummary::new).toList();
    List<String> notes = summaries.stream().flatMap(s -> s.notes().stream()).distinct().toList();
    notes.forEach(err()::println);
    int placements = results.stream().mapToInt(r -> r.plan().board().placements().size()).sum();
    double seconds = results.stream().mapToDouble(r -> r.plan().cycleTime()).sum();
    if (json.wanted) {
      Map<String, Object> tree = map("placements", placements, "cycleTime", seconds);
      tree.put("partsPerHour", PlanSummary.perHour(placements, seconds));
      if (summaries.size() == 1) {
        tree.putAll(summaries.get(0).tree());
      } else {
        tree.put("passes", summaries.stream().map(PlanSummary::tree));
      }
      tree.put("notes", Stream.concat(remarks.stream(), notes.stream()));
      JsonOption.print(stdout, tree);
    } else if (summaries.size() == 1) {
      summaries.get(0).print(stdout);
    } else {
      for (int pass = 1; pass <= summaries.size(); pass++) {
        stdout.print("Pass " + pass + " of " + summaries.size() + ": ");
        summaries.get(pass - 1).print(stdout);
        stdout.println();
      }
      PlanSummary.line(stdout, "All passes: %.2f s, without reloading between them.", seconds);
    }
  }

  private static Path numbered(Path file, int pass, int passes) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return passes == 1
        ? file
        : file.resolveSibling(name.substring(0, dot) + "-pass" + pass + name.substring(dot));
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
