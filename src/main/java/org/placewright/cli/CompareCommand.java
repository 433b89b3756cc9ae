package org.placewright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.machine.Machine;
import org.placewright.motion.Scheduler;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.PlanResult;
import org.placewright.planning.Planner;
import org.placewright.planning.Strategy;
import org.placewright.simulation.Scenario;
import org.placewright.simulation.Simulator;
import org.placewright.support.BadInputException;
import org.placewright.support.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Put machines or strategies side by side on one board.",
    modelTransformer = CompareCommand.SeveralStrategies.class,
    footer = {
      "",
      "Every machine is planned with every strategy, each within the time limit.",
      "",
      "Examples:",
      "  placewright compare board.csv --machine inline-6 --machine revolver-12",
      "  placewright compare board.csv --machine desktop-2 --strategy search,openpnp",
      "  placewright compare board.csv --machine inline-6 --machine my-machine.yaml \\",
      "      --boards 500 --scenario typical"
    })
@SuppressWarnings("NullAway.Init")
final class CompareCommand implements Runnable {
  private static final String STRATEGY = "--strategy";

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "BOARD", description = "A centroid file, or an OpenPnP board or job.")
  Path input;

  @Option(
      names = "--machine",
      required = true,
      paramLabel = "NAME_OR_FILE",
      description = "A bundled machine or a profile file. Give it once for each.")
  List<String> machines;

  @Mixin SimulationOptions simulation;

  @Mixin JsonOption json;

  @Mixin PlanningOptions planning;
  @Mixin BoardOptions board;

  private final Set<String> notes = new LinkedHashSet<>();

  @Override
  public void run() {
    Scenario scenario = simulation.scenario();
    planning.check();
    List<Machine> profiles = machines.stream().map(MachineProfiles::load).toList();
    profiles.forEach(Scheduler::prepare);
    PrintWriter err = spec.commandLine().getErr();
    err.println(board.load(input).summary());
    List<Strategy> strategies =
        spec.commandLine().getParseResult().matchedOptionValue(STRATEGY, List.of(Strategy.SEARCH));
    Comparison comparison = new Comparison(simulation.isBatch());
    for (int i = 0; i < profiles.size(); i++) {
      for (Strategy strategy : strategies) {
        // Edited copies of a profile often keep its name, so each goes by what was typed.
        try {
          add(comparison, machines.get(i), profiles.get(i), strategy, scenario);
        } catch (BadInputException unfit) {
          comparison.addRefusal(machines.get(i), strategy, String.valueOf(unfit.getMessage()));
        }
      }
    }
    notes.forEach(err::println);
    comparison.print(json.wanted, spec.commandLine().getOut());
  }

  private void add(
      Comparison comparison, String name, Machine machine, Strategy strategy, Scenario scenario) {
    LoadedBoard loaded = board.load(input, machine);
    notes.addAll(loaded.notes());
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      PlanOptions options =
          planning.start(
              loaded.board().placements().size(),
              () -> false,
              seconds ->
                  progress.show(
                      "Planning on " + name + ": best so far " + Wording.seconds(seconds)));
      PlanResult result = Planner.plan(loaded.board(), machine, options.withStrategy(strategy));
      comparison.add(
          name,
          strategy,
          result,
          Simulator.run(result.plan(), scenario, simulation.batch(planning, progress)));
    }
  }

  /** Turns the planning options' one strategy into a list. */
  static final class SeveralStrategies implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec single = command.findOption(STRATEGY);
      command.remove(single);
      return command.addOption(
          OptionSpec.builder(STRATEGY)
              .paramLabel("NAME")
              .type(List.class)
              .auxiliaryTypes(Strategy.class)
              .splitRegex(",")
              .converters(single.converters())
              .completionCandidates(single.completionCandidates())
              .description("One or more of ${COMPLETION-CANDIDATES}. Default: search.")
              .build());
    }
  }
}
