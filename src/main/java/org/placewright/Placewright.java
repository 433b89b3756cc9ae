package org.placewright;

import static org.placewright.PlacewrightException.translating;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.placewright.cli.BoardArguments;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.scenario.ScenarioFile;
import org.placewright.formats.text.InputFile;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.PlanResult;
import org.placewright.planning.Planner;
import org.placewright.simulation.BatchOptions;
import org.placewright.simulation.Simulator;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;

/**
 * Reads boards and machines, and plans, simulates and runs them. Any method may be called from any
 * thread, and reports a failure as a {@link PlacewrightException}.
 */
public final class Placewright {
  private static final long SEED = 1;

  private Placewright() {}

  /**
   * Reads a centroid file, or an OpenPnP board or job.
   *
   * @param options the command line's board options, one word each, as in {@code "--side",
   *     "bottom", "--bom", "bom.xlsx"}
   */
  public static Board readBoard(Path file, String... options) {
    return translating(() -> new Board(InputFile.read(file), BoardArguments.parse(options)));
  }

  /** Loads the profile at this path, or else the bundled one of this name. */
  public static Machine loadMachine(String nameOrFile) {
    return translating(() -> new Machine(MachineProfiles.load(nameOrFile)));
  }

  /** Reads a plan file, and checks it against every rule of its machine. */
  public static Plan readPlan(Path file) {
    return translating(() -> new Plan(PlanFile.read(file), List.of()));
  }

  /**
   * Searches on all cores for the shortest cycle. A first plan is always finished, whatever the
   * limit. Interrupting the thread ends the search early, and gives the best plan so far.
   */
  public static Plan plan(Board board, Machine machine, Duration timeLimit) {
    return translating(
        () -> {
          if (timeLimit.isNegative()) {
            throw new BadInputException("the time limit is negative. Give zero or more.");
          }
          double seconds = timeLimit.toSeconds() + timeLimit.toNanosPart() / 1e9;
          return Uninterrupted.call(interrupted -> search(board, machine, seconds, interrupted));
        });
  }

  /**
   * Simulates a batch several times over. The same arguments give the same result.
   *
   * @param scenario the fault rates and handling times: a scenario file's path or a bundled name,
   *     such as {@code typical}
   */
  public static Batch simulate(Plan plan, String scenario, int boards, int runs) {
    return translating(
        () ->
            new Batch(
                Simulator.run(
                    plan.model, ScenarioFile.load(scenario), BatchOptions.of(boards, runs, SEED))));
  }

  /**
   * Homes the rig and places a new board. Returns when the board is finished.
   *
   * <p>Interrupting the thread, an exception from the listener, or the end of the JVM stops all
   * motion at once. The listener's exception is passed on as it is.
   *
   * @throws PlacewrightException before anything moves, if the plan is beyond the rig's limits, a
   *     real rig's board is not aligned, or the journal has an unfinished board; later, if the job
   *     is stopped or aborted
   */
  public static void run(Plan plan, Rig rig, RunListener listener) {
    new Run(listener).place(plan, rig.options);
  }

  /** As {@link #run}, but goes on with the unfinished board in the rig's journal. */
  public static void resume(Plan plan, Rig rig, RunListener listener) {
    new Run(listener).place(plan, rig.options.withResume(true));
  }

  private static Plan search(
      Board board, Machine machine, double seconds, BooleanSupplier interrupted) {
    Budget budget = Budget.ofSeconds(seconds, System::nanoTime, interrupted);
    LoadedBoard loaded = board.on(machine);
    PlanResult result =
        Planner.plan(loaded.board(), machine.model, PlanOptions.search(budget, SEED));
    List<String> notes = new ArrayList<>(loaded.remarks());
    notes.addAll(result.notes());
    return new Plan(result.plan(), notes);
  }
}
