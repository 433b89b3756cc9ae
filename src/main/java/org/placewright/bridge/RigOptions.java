package org.placewright.bridge;

import java.nio.file.Path;
import java.util.Optional;
import org.placewright.bridge.link.Ports;
import org.placewright.bridge.virtual.Mishaps;
import org.placewright.support.BadInputException;

/**
 * How to open a rig.
 *
 * @param port a serial device, or {@code virtual}
 * @param timeScale how many times faster than real time the virtual rig runs
 * @param taught the file of taught positions, where it is not the usual one
 */
public record RigOptions(
    String port,
    double timeScale,
    Mishaps mishaps,
    Optional<Path> taught,
    Optional<Path> journal,
    Start start,
    boolean dryRun) {

  /** What to do about the journal. */
  public enum Start {
    /** Begins a board, unless the journal has an unfinished one. */
    CAUTIOUS,
    RESUME,
    /** Begins a board, and forgets an unfinished one. */
    NEW_BOARD
  }

  /** In real time, with no journal. */
  public static RigOptions of(String port) {
    return new RigOptions(
        port, 1, Mishaps.NONE, Optional.empty(), Optional.empty(), Start.CAUTIOUS, false);
  }

  /** Holds for the simulated rig too. */
  public static void checkTimeScale(double scale) {
    if (!(scale >= 0.001 && scale <= 1e6)) {
      throw new BadInputException("--time-scale must be from 0.001 to 1000000.");
    }
  }

  public boolean isVirtual() {
    return port.equals(Ports.VIRTUAL);
  }

  public RigOptions withTimeScale(double scale) {
    checkTimeScale(scale);
    return new RigOptions(port, scale, mishaps, taught, journal, start, dryRun);
  }

  public RigOptions withMishaps(Mishaps other) {
    return new RigOptions(port, timeScale, other, taught, journal, start, dryRun);
  }

  public RigOptions withTaught(Path file) {
    return new RigOptions(port, timeScale, mishaps, Optional.of(file), journal, start, dryRun);
  }

  public RigOptions withJournal(Path file) {
    return new RigOptions(port, timeScale, mishaps, taught, Optional.of(file), start, dryRun);
  }

  public RigOptions withStart(Start other) {
    return new RigOptions(port, timeScale, mishaps, taught, journal, other, dryRun);
  }

  public RigOptions withResume(boolean resume) {
    return withStart(resume ? Start.RESUME : Start.CAUTIOUS);
  }

  public RigOptions withDryRun(boolean dry) {
    return new RigOptions(port, timeScale, mishaps, taught, journal, start, dry);
  }
}
