package org.placewright;

import java.nio.file.Path;
import org.placewright.bridge.RigOptions;
import org.placewright.bridge.link.Ports;

/** Where {@link Placewright#run} places a board. Nothing is opened before that call. */
public final class Rig {
  final RigOptions options;

  private Rig(RigOptions options) {
    this.options = options;
  }

  /**
   * A G-code machine in software. It needs no alignment, and keeps no journal.
   *
   * @param timeScale how many times as fast as real time it runs, from 0.001 to 1,000,000
   */
  public static Rig virtual(double timeScale) {
    return PlacewrightException.translating(
        () -> new Rig(RigOptions.of(Ports.VIRTUAL).withTimeScale(timeScale)));
  }

  /**
   * A machine on a serial port.
   *
   * @param taught the file that {@code placewright rig teach} and {@code rig align} wrote
   * @param journal where the board's progress is kept; delete it to give up an unfinished board
   */
  public static Rig serial(String port, Path taught, Path journal) {
    return new Rig(RigOptions.of(port).withTaught(taught).withJournal(journal));
  }
}
