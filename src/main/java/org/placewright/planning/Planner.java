package org.placewright.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.search.Search;
import org.placewright.planning.start.Baseline;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.DraftReader;
import org.placewright.planning.trips.DraftWriter;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Task;

/** Plans one board on one machine. */
public final class Planner {
  private Planner() {}

  /**
   * Returns a validated plan.
   *
   * @throws BadInputException if the board cannot run on the machine
   */
  public static PlanResult plan(Board board, Machine machine, PlanOptions options) {
    Scheduler.prepare(machine);
    Sequence baseline = Baseline.sequence(board, machine);
    Sequence sequence = baseline;
    if (options.strategy() == Strategy.SEARCH && !board.placements().isEmpty()) {
      Job job = new Job(Task.cycle(machine, board, baseline.setup().feeders()), worn(baseline), 1);
      Draft start = DraftReader.read(job, baseline, baseline.setup().nozzles());
      sequence =
          DraftWriter.write(
              Search.improve(
                  start, options.budget(), options.seed(), options.threads(), options.bestSoFar()));
    }
    List<String> notes = new ArrayList<>();
    Plan plan =
        Scheduler.schedule(
            machine, board, sequence, options.motion(), options.budget(), notes::add);
    PlanValidator.check(plan);
    return new PlanResult(
        plan, Scheduler.greedy(machine, board, baseline).cycleTime(), 0, Optional.empty(), notes);
  }

  static List<String> worn(Sequence sequence) {
    return Stream.concat(
            sequence.setup().nozzles().stream(), sequence.actions().stream().map(Action::nozzle))
        .distinct()
        .toList();
  }
}
