package org.placewright.telemetry.station;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.placewright.bridge.RigOptions;
import org.placewright.bridge.RigSession;
import org.placewright.execution.JobOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.journal.Journal;
import org.placewright.execution.rig.RigException;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.rig.Rigs;
import org.placewright.motion.Plan;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.command.UnfinishedBoardException;

/**
 * A G-code rig, on a serial port or virtual.
 *
 * <p>A journal can be resumed only with the plan that began it, and planning a board twice gives
 * two plans. So the plan in work is kept beside the journal, and comes back when the same board is
 * loaded while it is unfinished.
 *
 * @param reels gives the stock and the retries; its faults are the simulator's alone
 * @param boards in a batch, unless a start names another number
 */
public record RigDrive(RigOptions options, Scenario reels, int boards) implements Drive {
  @Override
  public String kind() {
    return options.isVirtual() ? "virtual" : "serial";
  }

  @Override
  public double timeScale() {
    return options.timeScale();
  }

  @Override
  public Mount mount(LoadedJob job) {
    if (options.journal().isEmpty()) {
      return open(job, RigOptions.Start.NEW_BOARD);
    }
    // As it will be read back, so that it can equal the kept one.
    Plan plan = PlanFile.parse(job.plan().board().name(), PlanFile.text(job.plan()));
    if (job.fresh() || !Journal.unfinished(options.journal().get())) {
      return open(job.withPlan(plan), RigOptions.Start.NEW_BOARD);
    }
    Plan begun = keptPlan().filter(Files::exists).map(PlanFile::read).orElse(plan);
    if (!begun.board().equals(plan.board()) || !begun.machine().equals(plan.machine())) {
      throw new UnfinishedBoardException(
          ("A board of %s is unfinished, and this is not the same job. To go on with it, load %s."
                  + " If it is off the table, load with \"fresh\", or start with --new-board.")
              .formatted(begun.board().name(), keptPlan().orElseThrow()));
    }
    String note = "A board is unfinished. Its plan is loaded again, and a start goes on with it.";
    return open(job.withPlan(begun).withNotes(List.of(note)), RigOptions.Start.RESUME);
  }

  private Mount open(LoadedJob job, RigOptions.Start start) {
    RigSession session;
    try {
      session = Rigs.open(job.plan(), options.withStart(start));
    } catch (RigException fault) {
      throw new BadInputException(fault.withRemedy(), fault);
    }
    try {
      JobOptions counted = reels.jobOptions(job.plan());
      JobRunner runner =
          session.runner(
              session
                  .jobOptions()
                  .withBoards(boards)
                  .withRetries(counted.retries())
                  .withStock(counted.stock()));
      keptPlan().ifPresent(file -> PlanFile.write(file, job.plan()));
      return new Mount(job.withNotes(session.notes()), runner, session::close);
    } catch (RuntimeException failure) {
      session.close();
      throw failure;
    }
  }

  private Optional<Path> keptPlan() {
    return options.journal().map(journal -> Path.of(journal + ".plan"));
  }
}
