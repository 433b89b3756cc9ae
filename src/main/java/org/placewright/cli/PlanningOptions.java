package org.placewright.cli;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.placewright.motion.Motion;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Strategy;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options of every command that plans. */
final class PlanningOptions extends SearchOptions {

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      converter = Strategies.class,
      completionCandidates = Strategies.class,
      description =
          "search (the default) improves until the limit; full-load, partial-load and waiting-cost"
              + " are plain tour partitioning; openpnp is the baseline.")
  Strategy strategy = Strategy.SEARCH;

  @Option(
      names = "--motion",
      paramLabel = "NAME",
      converter = Motions.class,
      completionCandidates = Motions.class,
      description = "How moving banks and tables meet the head: optimal (the default) or greedy.")
  Motion motion = Motion.OPTIMAL;

  /** The options for a job of this size. The time limit counts from this call. */
  PlanOptions start(int placements, BooleanSupplier cancelled, DoubleConsumer bestSoFar) {
    Budget budget = budget(PlanOptions.defaultSeconds(placements), cancelled);
    return new PlanOptions(strategy, motion, budget, seed, threads, bestSoFar);
  }

  /** Refuses the options that could only change a plan that is yet to be made. */
  static void refuseFor(Path plan, CommandSpec command) {
    Set<Class<?>> forBoards =
        Set.of(MachineOptions.class, PlanningOptions.class, BoardOptions.class);
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
      String name = given.longestName();
      boolean idle =
          command.mixins().values().stream()
              .anyMatch(
                  mixin ->
                      forBoards.contains(mixin.userObject().getClass())
                          && mixin.findOption(name) != null);
      if (idle && !name.equals("--seed") && !name.equals("--threads")) {
        throw new BadInputException(
            plan
                + " is a finished plan, so "
                + name
                + " cannot change it. Leave it out, or give the centroid file.");
      }
    }
  }

  static final class Strategies extends Choices<Strategy> {
    Strategies() {
      super(Strategy.class);
    }
  }

  static final class Motions extends Choices<Motion> {
    Motions() {
      super(Motion.class);
    }
  }
}
