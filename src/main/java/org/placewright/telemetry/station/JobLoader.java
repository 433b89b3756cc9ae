package org.placewright.telemetry.station;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.table.Tables;
import org.placewright.formats.text.InputFile;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.PlanResult;
import org.placewright.planning.Planner;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;
import org.placewright.telemetry.command.Request;

/**
 * Makes jobs for one machine from placement files and plans.
 *
 * @param packages the user's package libraries
 */
public record JobLoader(Machine machine, List<InputFile> packages, Planning planning) {
  /** Gives the options for one run of the planner, whose time counts from the call. */
  public interface Planning {
    PlanOptions start(int placements, BooleanSupplier cancelled);
  }

  /** Plans a board that has been read for this machine. */
  public LoadedJob plan(LoadedBoard board, PlanOptions options) {
    PlanResult result = Planner.plan(board.board(), machine, options);
    List<String> notes = new ArrayList<>(board.remarks());
    notes.addAll(result.notes());
    return new LoadedJob(result.plan(), notes);
  }

  /**
   * Takes a plan only if it was made for this machine. A plan holds its own limits and G-code, and
   * a sender must not be able to replace the station's.
   */
  public LoadedJob adopt(String name, Plan plan) {
    Machine planned = plan.machine();
    Machine unloaded =
        planned.toBuilder()
            .description(machine.description())
            .feeders(machine.feeders())
            .trays(machine.trays())
            .build();
    String remedy = " Plan it again for this machine, or load the placement file.";
    if (!unloaded.equals(machine)) {
      throw new BadInputException(
          "%s was planned for a profile (%s) that differs from this station's (%s).%s"
              .formatted(name, planned.name(), machine.name(), remedy));
    }
    if (!planned.feeders().containsAll(machine.feeders())
        || !planned.trays().containsAll(machine.trays())) {
      throw new BadInputException(
          name + " was planned without the feeders and trays that stay on this machine." + remedy);
    }
    return new LoadedJob(plan, List.of());
  }

  LoadedJob load(Request.Load request, BooleanSupplier cancelled) {
    InputFile file = request.file();
    if (isJson(file)) {
      return adopt(file.name(), PlanFile.parse(file.name(), file.text().text()));
    }
    LoadedBoard board = BoardLoader.load(file, settings(request), machine);
    PlanOptions options = planning.start(board.board().placements().size(), cancelled);
    if (request.timeLimit().isPresent()) {
      double seconds = request.timeLimit().getAsDouble();
      options = options.withBudget(Budget.ofSeconds(seconds, System::nanoTime, cancelled));
    }
    return plan(board, options);
  }

  /** No placement file is JSON. */
  private static boolean isJson(InputFile file) {
    return !Tables.isWorkbook(file) && file.text().text().stripLeading().startsWith("{");
  }

  private BoardSettings settings(Request.Load request) {
    BoardSettings.Builder settings = BoardSettings.builder();
    packages.forEach(settings::packages);
    request.bom().ifPresent(settings::bom);
    request.side().ifPresent(settings::side);
    request.unit().ifPresent(settings::unit);
    return settings.build();
  }
}
