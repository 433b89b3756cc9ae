package org.placewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.profile.SetupFile;
import org.placewright.formats.text.InputFile;
import org.placewright.line.family.Changeover;
import org.placewright.line.family.FamilyPlan;
import org.placewright.line.family.FamilyPlanner;
import org.placewright.line.family.Group;
import org.placewright.line.family.Lot;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.report.floor.FamilyFindings;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "family",
    description = {
      "Find shared feeder set-ups for several boards.",
      "Forms the fewest groups that fit the machine, and gives a board a set-up of its own where"
          + " that saves more than the changeover takes. Ctrl-C keeps the best so far."
    },
    customSynopsis = "placewright family BOARD:QUANTITY... --machine NAME_OR_FILE [OPTIONS]",
    footer = {
      "",
      "Examples:",
      "  placewright family simulation/sensor-node.csv:200 \\",
      "      simulation/motor-controller.csv:50 --machine inline-6 --out week",
      "  placewright family a.csv:20:a-bom.csv b.pos:500 --machine my.yaml"
    })
@SuppressWarnings("NullAway.Init")
final class FamilyCommand implements Runnable {
  private static final Pattern LOT = Pattern.compile("(.+?):0*([1-9]\\d{0,8})(?::(.+))?");
  private static final double LONGEST_SECONDS = 1e6;

  private record Named(Path board, int quantity, Optional<Path> bom) {}

  @Parameters(
      arity = "1..*",
      paramLabel = "BOARD:QUANTITY",
      description = "A centroid file and how many to build. Add :BOM for its bill of materials.")
  List<String> lots;

  @Mixin MachineOptions machineOptions;

  @Option(
      names = "--changeover-time",
      paramLabel = "SECONDS",
      description = "What each set-up takes, apart from its reels. Default: 600.")
  double changeover = 600;

  @Option(
      names = "--reel-time",
      paramLabel = "SECONDS",
      description = "What loading one reel takes. Default: 60.")
  double reelTime = 60;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Write a plan for each board and a set-up file for each group here.")
  @Nullable Path out;

  @Mixin ResultOptions result;
  @Mixin PlanningOptions planning;
  @Mixin BoardOptions boardOptions;

  @Override
  public void run() {
    planning.check();
    if (!(Math.min(changeover, reelTime) >= 0
        && Math.max(changeover, reelTime) <= LONGEST_SECONDS)) {
      throw new BadInputException(
          "--changeover-time and --reel-time must be from 0 to 1000000 seconds.");
    }
    List<Named> named = lots.stream().map(FamilyCommand::parse).toList();
    Outputs outputs =
        result.check(
            named.stream()
                .flatMap(one -> Stream.concat(Stream.of(one.board()), one.bom().stream()))
                .toList());
    Machine machine = machineOptions.load();
    List<Lot> boards = named.stream().map(one -> load(one, machine)).toList();
    List<Path> files = List.of();
    if (out != null) {
      files =
          PlanFolder.files(out, boards.stream().map(lot -> lot.board().name()).toList(), outputs);
      for (int setup = 1; setup <= boards.size(); setup++) {
        outputs.check(setupFile(out, setup));
      }
    }
    int placements = boards.stream().mapToInt(lot -> lot.board().placements().size()).sum();
    Changeover times = new Changeover(/* perSetup= */ changeover, /* perReel= */ reelTime);
    FamilyPlan family =
        result.search(
            planning,
            (int)
                Math.min(Integer.MAX_VALUE, (long) LineCommand.EFFORT * boards.size() * placements),
            options -> FamilyPlanner.plan(boards, machine, times, options));
    Map<String, Plan> plans = new LinkedHashMap<>();
    for (Lot lot : boards) {
      plans.put("Board " + (plans.size() + 1) + ", " + lot.board().name(), family.planOf(lot));
    }
    if (out != null) {
      write(out, files, List.copyOf(plans.values()), family, machine);
    }
    result.deliver(FamilyFindings.of(family, machine), plans, FloorTrees.of(family));
  }

  private static Named parse(String word) {
    Matcher lot = LOT.matcher(word);
    if (!lot.matches()) {
      throw new BadInputException(
          "'" + word + "' does not end in a quantity of 1 or more. Write it as board.csv:100.");
    }
    return new Named(
        Path.of(lot.group(1)),
        Integer.parseInt(lot.group(2)),
        Optional.ofNullable(lot.group(3)).map(Path::of));
  }

  private Lot load(Named named, Machine machine) {
    BoardSettings settings = boardOptions.settings();
    if (settings.bom().isPresent()) {
      throw new BadInputException(
          "--bom cannot say which board it is for. Write BOARD:QUANTITY:BOM instead.");
    }
    LoadedBoard loaded =
        BoardLoader.load(
            InputFile.read(named.board()),
            settings.withBom(named.bom().map(InputFile::read)),
            machine);
    return new Lot(result.remark(named.board() + ": ", loaded), named.quantity());
  }

  private void write(
      Path folder, List<Path> files, List<Plan> plans, FamilyPlan family, Machine machine) {
    int setup = 1;
    for (Group group : family.groups()) {
      SetupFile.write(setupFile(folder, setup), machine, group.reels());
      result.wrote(setupFile(folder, setup++));
    }
    for (int lot = 0; lot < plans.size(); lot++) {
      PlanFile.write(files.get(lot), plans.get(lot));
      result.wrote(files.get(lot));
    }
    while (Files.exists(setupFile(folder, setup))) {
      result.remark(
          setupFile(folder, setup++) + " is from an earlier run. These plans do not use it.");
    }
  }

  private static Path setupFile(Path folder, int number) {
    return folder.resolve("setup-" + number + ".yaml");
  }
}
