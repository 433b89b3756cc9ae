package org.placewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.formats.events.BatchTree;
import org.placewright.formats.events.EventLog;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.planning.PlanResult;
import org.placewright.planning.Planner;
import org.placewright.report.Report;
import org.placewright.report.floor.LineFindings;
import org.placewright.simulation.BatchOptions;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.Line;
import org.placewright.simulation.LineRun;
import org.placewright.simulation.Scenario;
import org.placewright.simulation.Simulator;
import org.placewright.support.AtomicFile;
import org.placewright.support.BadInputException;
import org.placewright.support.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = "Find how long a batch takes, with faults and refills.",
    footer = {
      "",
      "Examples:",
      "  placewright simulate plan.json",
      "  placewright simulate plan.json --boards 500 --scenario typical --runs 200",
      "  placewright simulate board.csv --machine inline-6 --boards 50 \\",
      "      --scenario my-floor.yaml --report quote.html",
      "  placewright simulate line-plans --boards 100 --scenario typical --buffer 2"
    })
@SuppressWarnings("NullAway.Init")
final class SimulateCommand implements Runnable {
  /** A plan whose own time is further off than this has been edited. */
  private static final double NOTABLE_SECONDS = 1e-3;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "BOARD_OR_PLAN",
      description =
          "A plan file, a folder from 'placewright line', or a centroid file to plan first on --machine.")
  Path input;

  @Mixin SimulationOptions simulation;

  @Mixin ResultOptions result;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "Write the first run's events as JSON Lines.")
  @Nullable Path events;

  @Mixin FloorOptions floor;
  @Mixin MachineOptions machine;
  @Mixin PlanningOptions planning;
  @Mixin BoardOptions board;

  /** A plan, and how to begin a report on it. */
  private record Planned(Plan plan, Supplier<Report> report) {}

  @Override
  public void run() {

    Scenario scenario = simulation.scenario();
    if (Files.isDirectory(input)) {
      simulateLine(scenario);
      return;
    }
    if (floor.isGiven()) {
      throw new BadInputException(
          "--line, --buffer and --operators go with a folder of plans from 'placewright line'.");
    }
    result.check(List.of()).check(events);
    Planned planned = PlanFile.isPlan(input) ? readPlan() : planBoard();
    Plan plan = planned.plan();
    BatchResult batch;
    try (Progress progress = Progress.on(result.err())) {
      batch = simulate(plan, scenario, simulation.batch(planning, progress));
    }
    if (Math.abs(batch.cycleTime() - plan.cycleTime()) > NOTABLE_SECONDS) {
      result.remark(
          "The plan says "
              + Wording.seconds(plan.cycleTime())
              + ", but its steps take "
              + Wording.seconds(batch.cycleTime())
              + ". The simulated time is used.");
    }
    if (result.report != null) {
      planned.report().get().addBatch(batch).write(result.report);
      result.wrote(result.report);
    }
    print(plan, batch);
  }

  private void simulateLine(Scenario scenario) {
    PlanningOptions.refuseFor(input, spec);
    if (events != null) {
      throw new BadInputException("--events logs one machine. Name one of the folder's plans.");
    }
    List<Path> files = LineFiles.of(List.of(input));
    Line line = floor.line(files, result);
    LineRun run;
    try (Progress progress = Progress.on(result.err())) {
      run = LineRun.of(line, scenario, simulation.batch(planning, progress));
    }
    Map<String, Object> tree =
        Trees.map(
            "cycleTime",
            run.result().machines().stream()
                .mapToDouble(one -> one.batch().cycleTime())
                .max()
                .orElseThrow());
    tree.putAll(FloorTrees.of(run));
    result.deliver(LineFindings.of(run), LineCommand.labelled(line.plans()), tree);
  }

  private Planned readPlan() {
    PlanningOptions.refuseFor(input, spec);
    Plan plan = PlanFile.read(input);
    return new Planned(plan, () -> Report.of(plan));
  }

  private Planned planBoard() {
    // A mistyped plan's name must not be answered with a call for --machine.
    InputFile.read(input);
    Machine target = machine.load();
    Scheduler.prepare(target);
    LoadedBoard loaded = board.load(input, target);
    Board work = result.remark("", loaded);
    PlanResult outcome =
        result.search(
            planning, work.placements().size(), options -> Planner.plan(work, target, options));
    outcome.notes().forEach(result::remark);
    return new Planned(outcome.plan(), () -> Report.of(outcome).addRemarks(loaded));
  }

  private BatchResult simulate(Plan plan, Scenario scenario, BatchOptions options) {
    if (events == null) {
      return Simulator.run(plan, scenario, options);
    }
    List<BatchResult> outcome = new ArrayList<>();
    AtomicFile.write(
        events,
        out -> {
          try (EventLog log = new EventLog(out, plan)) {
            outcome.add(
                Simulator.run(plan, scenario, options.withFirstRunListeners(number -> log)));
          }
        });
    return outcome.get(0);
  }

  private void print(Plan plan, BatchResult batch) {
    if (result.json.wanted) {
      Map<String, Object> tree =
          Trees.map("board", plan.board().name(), "machine", plan.machine().name());
      tree.putAll(BatchTree.of(batch));
      result.printJson(tree);
    } else {
      BatchText.print(plan, batch, result.out());
    }
  }
}
