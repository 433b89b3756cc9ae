package org.placewright.bridge.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.machine.Axis;

/**
 * A profile's {@code rig} section, checked against its machine.
 *
 * @param motors every axis of the controller by its letter, with the profile's limits
 */
public record RigSettings(
    Dialect dialect,
    int baud,
    Commands commands,
    Map<Character, Axis> motors,
    Heights heights,
    Dwell dwell,
    List<Spindle> spindles,
    Optional<Sensor> sensor,
    Feeding feeding,
    ExtraAxes axes) {

  /** The lines sent after connecting, to home, and after a board. */
  public record Commands(List<String> connect, List<String> home, List<String> finish) {}

  /** Seconds for vacuum to build and to fade, and for the stroke of a spindle without a motor. */
  public record Dwell(double pick, double place, double stroke) {}

  public RigSettings {
    motors = Collections.unmodifiableMap(new LinkedHashMap<>(motors));
    spindles = List.copyOf(spindles);
  }

  /** Counted from 1. */
  public Spindle spindle(int number) {
    return spindles.get(number - 1);
  }

  /** The lines before homing. grbl takes none until it is homed; its reset lifts the cylinders. */
  public List<String> beforeHoming() {
    if (dialect.protocol() == Dialect.Protocol.GRBL) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(commands.connect());
    spindles.stream().filter(s -> s.z().isEmpty()).forEach(s -> lines.addAll(s.up()));
    return lines;
  }

  public List<String> afterHoming() {
    return dialect.protocol() == Dialect.Protocol.GRBL ? commands.connect() : List.of();
  }

  public Axis motor(char letter) {
    return Optional.ofNullable(motors.get(letter)).orElseThrow();
  }

  public RigSettings withMotors(Map<Character, Axis> other) {
    return new RigSettings(
        dialect, baud, commands, other, heights, dwell, spindles, sensor, feeding, axes);
  }
}
