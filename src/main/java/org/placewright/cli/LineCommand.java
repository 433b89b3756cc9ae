package org.placewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.formats.plan.PlanFile;
import org.placewright.line.LineLayout;
import org.placewright.line.balance.Balance;
import org.placewright.line.balance.LineBalancer;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.report.floor.Findings;
import org.placewright.report.floor.LineFindings;
import org.placewright.simulation.LineRun;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "line",
    description = {
      "Share a board among several machines so that the slowest is fastest.",
      "Gives a plan and a loading list for each. With --boards or --scenario, it then simulates"
          + " the line. Ctrl-C stops the search and keeps the best split so far."
    },
    customSynopsis = "placewright line BOARD --machine NAME_OR_FILE... [OPTIONS]",
    footer = {
      "",
      "Examples:",
      "  placewright line board.csv --machine inline-6 --machine inline-6 --out plans",
      "  placewright line simulation/motor-controller.csv --line mixed-line \\",
      "      --boards 100 --scenario typical --report line.html"
    })
@SuppressWarnings("NullAway.Init")
final class LineCommand implements Runnable {
  /** Each machine is planned many times, so the default limit is that of a larger board. */
  static final int EFFORT = 9;

  @Parameters(paramLabel = "BOARD", description = "A centroid file, or an OpenPnP board or job.")
  Path boardFile;

  @Option(
      names = "--machine",
      paramLabel = "NAME_OR_FILE",
      description = "A bundled machine or a profile file; once for each machine, in line order.")
  List<String> machines = new ArrayList<>();

  @Mixin FloorOptions floor;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Write one plan a machine here, for simulate, refills and serve.")
  @Nullable Path out;

  @Mixin ResultOptions result;
  @Mixin SimulationOptions simulation;
  @Mixin PlanningOptions planning;
  @Mixin BoardOptions boardOptions;

  @Override
  public void run() {
    planning.check();
    Scenario scenario = simulation.scenario();
    LineLayout layout = floor.layout(machines);
    List<Path> files = planFiles(layout, result.check(List.of()));
    Board board = result.remark("", boardOptions.load(boardFile, layout.machines().get(0)));
    Balance balance = balance(board, layout, planning, result);
    List<Plan> plans = balance.plans();
    for (int machine = 0; machine < files.size(); machine++) {
      PlanFile.write(files.get(machine), plans.get(machine));
      result.wrote(files.get(machine));
    }
    Findings findings = LineFindings.of(board, balance);
    Map<String, Object> tree = FloorTrees.of(board, layout, balance);
    if (simulation.isBatch()) {
      try (Progress progress = Progress.on(result.err())) {
        LineRun run =
            LineRun.of(LineRun.line(layout, plans), scenario, simulation.batch(planning, progress));
        findings = findings.and(LineFindings.of(run));
        tree.put("simulation", FloorTrees.of(run));
      }
    }
    Map<String, Plan> labelled = labelled(plans);
    result.deliver(findings, labelled, tree);
    if (!result.json.wanted) {
      labelled.forEach(
          (label, plan) -> PlanSummary.printLoading(result.out(), "Loading list: " + label, plan));
    }
  }

  static Balance balance(
      Board board, LineLayout layout, PlanningOptions planning, ResultOptions result) {
    return result.search(
        planning,
        EFFORT * board.placements().size(),
        options -> LineBalancer.balance(board, layout.machines(), options));
  }

  static Map<String, Plan> labelled(List<Plan> plans) {
    Map<String, Plan> labelled = new LinkedHashMap<>();
    for (Plan plan : plans) {
      labelled.put("Machine " + (labelled.size() + 1) + ", " + plan.machine().name(), plan);
    }
    return labelled;
  }

  /** Every plan in the folder counts as a machine, so none may be left from another line. */
  private List<Path> planFiles(LineLayout layout, Outputs outputs) {
    if (out == null) {
      return List.of();
    }
    List<Path> files =
        PlanFolder.files(out, layout.machines().stream().map(Machine::name).toList(), outputs);
    for (Path present : Files.isDirectory(out) ? LineFiles.jsonIn(out) : List.<Path>of()) {
      if (!files.contains(present)) {
        throw new BadInputException(
            present
                + " would pass for a machine of this line. Remove it, or choose another folder for --out.");
      }
    }
    return files;
  }
}
