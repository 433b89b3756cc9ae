package org.placewright.bridge.moves;

import java.util.List;
import java.util.Map;
import org.placewright.bridge.settings.Spindle;
import org.placewright.machine.Feeder;

/** What carries out a job's moves: a controller, a stopwatch, or a G-code file. */
public interface Drive {
  /** Queues a move. */
  void move(MotorMove move);

  /** Makes sure that the controller has understood the moves so far to end here. */
  default void verify(Map<Character, Double> position) {}

  /** Waits until all motion has ended. */
  void settle();

  void dwell(double seconds);

  /** Sends lines of the profile, which take no time. */
  void send(List<String> lines);

  /** False only if a sensor says that the nozzle is bare. */
  default boolean holdsPart(Spindle spindle) {
    return true;
  }

  /** Starts a feeder that takes this long, and does not wait for it. */
  void advance(Feeder feeder, double seconds);

  /** Waits until a feeder has advanced; false if it is stuck. */
  boolean awaitFeeder(Feeder feeder);
}
