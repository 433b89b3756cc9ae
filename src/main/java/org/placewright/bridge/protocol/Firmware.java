package org.placewright.bridge.protocol;

import java.util.List;
import java.util.Map;
import org.placewright.bridge.settings.Dialect;

/**
 * A controller, one line at a time. With no second line waiting, a stop is never behind a queue and
 * every answer belongs to the line just sent. Whatever goes wrong is a {@link RigException}.
 */
public interface Firmware {
  static Firmware of(Dialect dialect, Wire wire) {
    return switch (dialect.protocol()) {
      case MARLIN -> new Marlin(dialect, wire);
      case GRBL -> new Grbl(dialect, wire);
    };
  }

  /** Gets into step with the controller and asks what it is. Nothing moves. */
  FirmwareInfo connect();

  /**
   * Has a command carried out exactly once, and returns what it printed. A move is then queued, not
   * done.
   *
   * @param seconds how long the answer should take
   */
  List<String> send(String command, double seconds);

  /**
   * Where the moves sent so far end, by the controller's own account; empty if its answer was lost.
   *
   * @param seconds how long those moves should still take
   */
  Map<Character, Double> position(double seconds);

  /** Looks at what the controller has said unasked. */
  void watch();

  /** Stops all motion, from any thread and without waiting. No further line is sent. */
  void stop(boolean homing);

  /** Waits for a stop to take effect, where the firmware needs more to be done then. */
  default void finishStop() {}
}
