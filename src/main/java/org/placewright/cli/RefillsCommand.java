package org.placewright.cli;

import static org.placewright.formats.yaml.Trees.map;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.text.InputFile;
import org.placewright.line.LineLayout;
import org.placewright.report.floor.Findings;
import org.placewright.report.floor.RefillFindings;
import org.placewright.simulation.Line;
import org.placewright.simulation.LineRun;
import org.placewright.simulation.RefillOutlook;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "refills",
    description = {
      "Say which feeders to refill next, and how many operators a line needs.",
      "Reel sizes, stock and refill time come from --scenario. With"
          + " --boards, it also simulates the order against first come, first served."
    },
    customSynopsis = "placewright refills BOARD_OR_PLAN... [OPTIONS]",
    footer = {
      "",
      "Examples:",
      "  placewright refills plans --stock 1:front:38=0 --stock 2:front:33=120",
      "  placewright refills simulation/motor-controller.csv --line mixed-line \\",
      "      --scenario short-reels --boards 50"
    })
@SuppressWarnings("NullAway.Init")
final class RefillsCommand implements Runnable {
  private static final Pattern COUNT = Pattern.compile("(.+)=(\\d{1,9})");

  @Parameters(
      arity = "1..*",
      paramLabel = "BOARD_OR_PLAN",
      description =
          "A folder from 'placewright line', plans in line order, or a centroid file to plan first.")
  List<Path> inputs;

  @Option(
      names = "--stock",
      paramLabel = "FEEDER=N",
      description =
          "Parts left on a feeder, named MACHINE:BANK:SLOT, such as 2:front:14=0. Repeatable.")
  List<String> stock = new ArrayList<>();

  @Option(
      names = "--within",
      paramLabel = "SECONDS",
      description = "Order the feeders that run out this soon. Default: 900.")
  double within = 900;

  @Option(
      names = "--at",
      paramLabel = "MM",
      description = "Where the operator stands along the line. Default: its middle.")
  @Nullable Double at;

  @Option(
      names = "--machine",
      paramLabel = "NAME_OR_FILE",
      description = "For a centroid file: once for each machine, in line order.")
  List<String> machines = new ArrayList<>();

  @Mixin FloorOptions floor;
  @Mixin ResultOptions result;
  @Mixin SimulationOptions simulation;
  @Mixin PlanningOptions planning;
  @Mixin BoardOptions boardOptions;

  @Override
  public void run() {
    planning.check();
    if (!(within >= 0 && Double.isFinite(within)) || (at != null && !Double.isFinite(at))) {
      throw new BadInputException("--within must be 0 or more seconds, and --at a position in mm.");
    }
    simulation.scenario = Objects.requireNonNullElse(simulation.scenario, "typical");
    Scenario scenario = simulation.scenario();
    Line line = line();
    RefillOutlook.Moment moment =
        new RefillOutlook.Moment(
            counts(line), at == null ? OptionalDouble.empty() : OptionalDouble.of(at), within);
    RefillOutlook outlook = RefillOutlook.of(line, scenario, moment, planning.seed);
    if (outlook.stockDrawn()) {
      result.remark(
          "The scenario leaves stock to chance, so the order is an example. Give real counts with --stock.");
    }
    Findings findings = RefillFindings.of(line, scenario, outlook, within);
    Map<String, Object> tree = FloorTrees.of(outlook);
    if (simulation.boards > 1) {
      try (Progress progress = Progress.on(result.err())) {
        LineRun ordered = LineRun.of(line, scenario, simulation.batch(planning, progress));
        LineRun firstCome =
            LineRun.firstComeFirstServed(line, scenario, simulation.batch(planning, progress));
        findings = findings.and(RefillFindings.compared(ordered, firstCome));
        tree.putAll(
            map(
                "simulation",
                FloorTrees.of(ordered),
                "simulationFirstCome",
                FloorTrees.of(firstCome)));
      }
    }
    result.deliver(findings, Map.of(), tree);
  }

  private Line line() {
    Path first = inputs.get(0);
    boolean onePlan = inputs.size() == 1 && !Files.isDirectory(first);
    if (onePlan && !PlanFile.isPlan(first)) {
      // A mistyped folder's name must not be answered with a call for --machine.
      InputFile.read(first);
      result.check(List.of());
      LineLayout layout = floor.layout(machines);
      Board board = result.remark("", boardOptions.load(first, layout.machines().get(0)));
      return LineRun.line(layout, LineCommand.balance(board, layout, planning, result).plans());
    }
    if (!machines.isEmpty()) {
      throw new BadInputException("plans hold their own machines. Leave out --machine.");
    }
    PlanningOptions.refuseFor(first, result.spec);
    List<Path> files = onePlan ? inputs : LineFiles.of(inputs);
    return floor.line(files, result);
  }

  private Map<RefillOutlook.Place, Integer> counts(Line line) {
    Map<String, RefillOutlook.Place> places = new LinkedHashMap<>();
    RefillOutlook.places(line).forEach(place -> places.put(place.name(), place));
    Map<RefillOutlook.Place, Integer> counts = new HashMap<>();
    for (String word : stock) {
      Matcher count = COUNT.matcher(word.strip());
      if (!count.matches()) {
        throw new BadInputException(
            "--stock " + word + " is not a feeder and a count. Write it as 2:front:14=0.");
      }
      String name = count.group(1);
      RefillOutlook.Place place =
          places.getOrDefault(name, line.plans().size() == 1 ? places.get("1:" + name) : null);
      if (place == null) {
        throw new BadInputException(
            "--stock: no reel of these plans begins at "
                + name
                + ". "
                + Spelling.advice(name, places.keySet()));
      }
      if (counts.put(place, Integer.valueOf(count.group(2))) != null) {
        throw new BadInputException("--stock names " + name + " twice. Give one count.");
      }
    }
    return counts;
  }
}
