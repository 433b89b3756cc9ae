package org.placewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.text.InputFile;
import org.placewright.machine.Machine;
import org.placewright.planning.rework.Revision;
import org.placewright.planning.rework.ReworkPlanner;
import org.placewright.planning.rework.ReworkResult;
import org.placewright.report.floor.ReworkFindings;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rework",
    description = {
      "Plan lifting and placing on a board whose paste is still wet.",
      "Compares two revisions, or takes references on one board. Lifted parts go to the discard"
          + " bin. Ctrl-C stops the search and keeps the best plan so far."
    },
    customSynopsis = {
      "placewright rework OLD NEW --machine NAME_OR_FILE [OPTIONS]",
      "       placewright rework BOARD --replace REF,... --machine NAME_OR_FILE"
    },
    footer = {
      "",
      "Examples:",
      "  placewright rework simulation/sensor-node.csv simulation/sensor-node-b.csv \\",
      "      --machine desktop-2 --out rework.json",
      "  placewright rework board.csv --replace R4,C7 --add U2 --machine lumenpnp-v4 \\",
      "      --setup loaded.yaml"
    })
@SuppressWarnings("NullAway.Init")
final class ReworkCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "OLD", description = "The board as it has been placed.")
  Path oldFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "The board as it should be.")
  @Nullable Path newFile;

  @Option(
      names = "--replace",
      split = ",",
      paramLabel = "REF",
      description = "Lift these parts and place new ones.")
  List<String> replace = new ArrayList<>();

  @Option(names = "--remove", split = ",", paramLabel = "REF", description = "Only lift these.")
  List<String> remove = new ArrayList<>();

  @Option(
      names = "--add",
      split = ",",
      paramLabel = "REF",
      description = "Only place these; their sites are empty.")
  List<String> add = new ArrayList<>();

  @Option(
      names = "--old-bom",
      paramLabel = "FILE",
      description = "The bill of materials of OLD; --bom is then that of NEW.")
  @Nullable Path oldBom;

  @Mixin MachineOptions machineOptions;

  @Option(names = "--out", paramLabel = "PLAN.json", description = "Write the plan here.")
  @Nullable Path out;

  @Mixin ResultOptions result;
  @Mixin PlanningOptions planning;
  @Mixin BoardOptions boardOptions;

  @Override
  public void run() {
    planning.check();
    boolean named = !(replace.isEmpty() && remove.isEmpty() && add.isEmpty());
    if (named == (newFile != null) || (named && oldBom != null)) {
      throw new BadInputException(
          "give either two revisions, or one board with --replace, --remove or --add.");
    }
    result.check(List.of()).check(out);
    Machine machine = machineOptions.load();
    Board work = newFile == null ? byReference(machine) : byComparison(newFile, machine);
    int chores = work.placements().size() + work.removals().size();
    if (chores == 0) {
      result.remark("The revisions place the same parts in the same way: there is nothing to do.");
    }
    ReworkResult rework =
        result.search(planning, chores, options -> ReworkPlanner.plan(work, machine, options));
    rework.notes().forEach(result::remark);
    if (out != null) {
      PlanFile.write(out, rework.plan());
      result.wrote(out);
    }
    result.deliver(
        ReworkFindings.of(rework),
        chores == 0 ? Map.of() : Map.of("The rework cycle", rework.plan()),
        FloorTrees.of(rework));
    if (!result.json.wanted && chores > 0) {
      PlanSummary.printLoading(result.out(), "Feeder loading list", rework.plan());
    }
  }

  private Board byReference(Machine machine) {
    Board board = result.remark("", boardOptions.load(oldFile, machine));
    return warned(
        Revision.named(board, stripped(replace), stripped(remove), stripped(add)), board, machine);
  }

  private Board byComparison(Path revision, Machine machine) {
    BoardSettings settings = boardOptions.settings();
    if (settings.bom().isPresent() != (oldBom != null)) {
      throw new BadInputException(
          "give each revision its bill of materials: --old-bom for OLD and --bom for NEW.");
    }
    LoadedBoard old =
        BoardLoader.load(
            InputFile.read(oldFile),
            settings.withBom(Optional.ofNullable(oldBom).map(InputFile::read)),
            machine);
    result.remark(oldFile + ": ", old);
    Board revised =
        result.remark(
            revision + ": ",
            BoardLoader.load(InputFile.read(revision), settings.alignedWith(old), machine));
    return warned(Revision.between(old.board(), revised), revised, machine);
  }

  private Board warned(Board work, Board revised, Machine machine) {
    Revision.warnings(work, revised, machine).forEach(result::remark);
    return work;
  }

  private static List<String> stripped(List<String> refs) {
    return refs.stream().map(String::strip).toList();
  }
}
