package org.placewright.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.placewright.bridge.RigOptions;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.formats.scenario.ScenarioFile;
import org.placewright.machine.Machine;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.station.Drive;
import org.placewright.telemetry.station.RigDrive;
import org.placewright.telemetry.station.SimulatedDrive;
import picocli.CommandLine.Option;

/** The options that say what stands behind a station. */
final class DriveOptions {
  private static final int MOST_BOARDS = 1_000_000;

  @Option(
      names = "--boards",
      paramLabel = "N",
      description = "Boards in a batch, unless the start command says. Default: 1.")
  private int boards = 1;

  @Option(
      names = "--scenario",
      paramLabel = "NAME_OR_FILE",
      description = "Reel stock, and a simulated rig's faults. Default: no faults, endless reels.")
  private @Nullable String scenario;

  @Option(
      names = "--time-scale",
      paramLabel = "N",
      description = "Run a simulated or virtual rig N times as fast as real time. Default: 1.")
  private double timeScale = 1;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "Drive the rig on this serial port, or 'virtual' for G-code with no hardware.")
  private @Nullable String port;

  @Option(
      names = "--taught",
      paramLabel = "FILE",
      description = "A rig's taught positions. Default: MACHINE.taught.yaml in this folder.")
  private @Nullable Path taught;

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description =
          "A rig's progress on its board. Default: PLAN.journal or STATION.journal; none for the"
              + " virtual rig.")
  private @Nullable Path journal;

  @Option(names = "--new-board", description = "Forget the journal's unfinished board.")
  boolean newBoard;

  /** A real rig's journal is named after {@code journalStem}, unless one is given. */
  Drive drive(Machine machine, long seed, String journalStem) {
    RigOptions.checkTimeScale(timeScale);
    if (boards < 1 || boards > MOST_BOARDS) {
      throw new BadInputException("--boards must be from 1 to " + MOST_BOARDS + ".");
    }
    if (port == null && (taught != null || journal != null || newBoard)) {
      throw new BadInputException("--taught, --journal and --new-board are for a rig. Add --port.");
    }
    Scenario floor = scenario == null ? Scenario.FAULTLESS : ScenarioFile.load(scenario);
    if (port == null) {
      return new SimulatedDrive(floor, boards, seed, timeScale);
    }
    // Refuses a machine that cannot be driven, before any board is planned for it.
    RigProfiles.settings(machine);
    return new RigDrive(rigOptions(port, journalStem), floor, boards);
  }

  Drive driveInLine(Machine machine, long seed) {
    if (port != null) {
      throw new BadInputException(
          "a line's stations are simulated. For rigs, start one 'serve PLAN --port PORT --broker"
              + " URL' for each.");
    }
    return drive(machine, seed, "");
  }

  private RigOptions rigOptions(String named, String journalStem) {
    RigOptions options = RigOptions.of(named).withTimeScale(timeScale);
    if (!options.isVirtual() && (timeScale != 1 || scenario != null)) {
      throw new BadInputException(
          "--time-scale and --scenario are not for a real rig. Its speed and its reels' counts are"
              + " set from the dashboard.");
    }
    if (taught != null) {
      options = options.withTaught(taught);
    }
    if (journal == null && options.isVirtual()) {
      return options;
    }
    return options.withJournal(journal != null ? journal : Path.of(journalStem + ".journal"));
  }
}
