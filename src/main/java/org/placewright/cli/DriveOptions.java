package org.placewright.cli;

import org.jspecify.annotations.Nullable;
import org.placewright.formats.scenario.ScenarioFile;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.station.Drive;
import org.placewright.telemetry.station.SimulatedDrive;
import picocli.CommandLine.Option;

/** The options that say what stands behind a station. */
final class DriveOptions {
  private static final int MOST_BOARDS = 1_000_000;

  @Option(
      names = "--time-scale",
      paramLabel = "N",
      description = "Run a simulated or virtual rig N times as fast as real time. Default: 1.")
  private double timeScale = 1;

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

  Drive drive(long seed) {
    if (!(timeScale >= 0.001 && timeScale <= 1e6)) {
      throw new BadInputException("--time-scale must be from 0.001 to 1000000.");
    }
    if (boards < 1 || boards > MOST_BOARDS) {
      throw new BadInputException("--boards must be from 1 to " + MOST_BOARDS + ".");
    }
    Scenario floor = scenario == null ? Scenario.FAULTLESS : ScenarioFile.load(scenario);
    return new SimulatedDrive(floor, boards, seed, timeScale);
  }
}
