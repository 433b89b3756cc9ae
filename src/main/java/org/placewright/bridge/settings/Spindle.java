package org.placewright.bridge.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One spindle's motors and the lines that work it.
 *
 * @param z the axis that lowers it; absent when the lines {@code down} and {@code up} do
 * @param mirror on the far side of a seesaw, the tip's height is this less the axis's position
 * @param rotation the axis that turns it; spindles that are geared together share one
 */
public record Spindle(
    Optional<Character> z,
    OptionalDouble mirror,
    Optional<Character> rotation,
    List<String> down,
    List<String> up,
    List<String> vacuumOn,
    List<String> vacuumOff,
    List<String> readVacuum) {

  /** The axis position for a tip height; equally, the tip height at an axis position. */
  public double convert(double value) {
    return mirror.isPresent() ? mirror.getAsDouble() - value : value;
  }
}
