package org.placewright.cli;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.placewright.formats.routing.RouteFile;
import org.placewright.formats.yaml.Trees;
import org.placewright.routing.Effort;
import org.placewright.routing.Routes;
import org.placewright.routing.problem.Method;
import org.placewright.routing.problem.Problem;
import org.placewright.support.BadInputException;
import org.placewright.support.Decimals;
import org.placewright.support.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "route",
    description = {
      "Solve a TSPLIB, VRPLIB or min-max routing instance.",
      "Reads tours (TSP, GTSP), vehicle routes (CVRP, GVRP, VRPB) and min-max multi-depot files."
          + " Costs are in the file's own units. Ctrl-C prints the best routes so far."
    },
    footer = {
      "",
      "Examples:",
      "  placewright route simulation/drill-holes.tsp",
      "  placewright route simulation/kit-deliveries.vrp --time-limit 10 --json",
      "  placewright route simulation/kit-deliveries.vrp --strategy partial-load"
    })
@SuppressWarnings("NullAway.Init")
final class RouteCommand implements Runnable {
  private static final double DEFAULT_SECONDS = 3;

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The instance; its format is told by its content.")
  Path file;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      converter = Methods.class,
      completionCandidates = Methods.class,
      description =
          "search (the default) improves until the limit. The others only construct: full-load and"
              + " partial-load (CVRP, GVRP), regions (CVRP, VRPB), load-balancing and"
              + " convex-partition (min-max).")
  Method strategy = Method.SEARCH;

  @Mixin SearchOptions search;

  @Mixin JsonOption json;

  @Override
  public void run() {
    try (Interrupt interrupt = Interrupt.watch()) {
      Effort effort =
          new Effort(search.budget(DEFAULT_SECONDS, interrupt), search.seed, search.threads);
      RouteFile instance = RouteFile.read(file);
      Problem problem = instance.problem();
      checkStrategy(problem);
      OptionalDouble bound = problem.lowerBound();
      print(instance, problem.solve(strategy, effort).orElseThrow(this::noRoutes), bound);
    }
  }

  private void checkStrategy(Problem problem) {
    if (!problem.methods().contains(strategy)) {
      throw new BadInputException(
          String.format(
              "--strategy %s does not apply to %s, a %s instance. Use: %s.",
              Spelling.of(strategy),
              file,
              problem.kind(),
              problem.methods().stream().map(Spelling::of).collect(Collectors.joining(", "))));
    }
  }

  private BadInputException noRoutes() {
    return new BadInputException(
        file
            + ": found no routes that keep within VEHICLES and each begin with a delivery. "
            + (strategy == Method.SEARCH
                ? "Search for longer, or raise VEHICLES or CAPACITY."
                : "Plain partitioning ignores these rules; use --strategy search."));
  }

  private void print(RouteFile instance, Routes solution, OptionalDouble bound) {
    PrintWriter out = spec.commandLine().getOut();
    List<List<Integer>> routes = instance.asInFile(solution);
    if (json.wanted) {
      Map<String, Object> tree =
          Trees.map("name", instance.name(), "kind", instance.problem().kind());
      tree.put("cost", solution.cost());
      bound.ifPresent(value -> tree.put("lowerBound", value));
      tree.put("routes", routes);
      JsonOption.print(out, tree);
      return;
    }
    out.println(instance.name() + " (" + instance.problem().kind() + ")");
    out.println("Cost: " + Decimals.text(solution.cost(), 3));
    bound.ifPresent(
        value -> out.println("Lower bound: " + Decimals.text(value, 3, RoundingMode.DOWN)));
    for (int route = 0; route < routes.size(); route++) {
      String stops =
          routes.get(route).stream().map(String::valueOf).collect(Collectors.joining(" "));
      out.println("Route " + (route + 1) + ": " + (stops.isEmpty() ? "unused" : stops));
    }
  }

  static final class Methods extends Choices<Method> {
    Methods() {
      super(Method.class);
    }
  }
}
