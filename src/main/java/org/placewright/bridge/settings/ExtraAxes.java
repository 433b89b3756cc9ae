package org.placewright.bridge.settings;

import java.util.Map;
import java.util.Optional;

/**
 * The controller's axes for what moves beside gantry and spindles.
 *
 * @param banks by name, for those that move
 * @param index turns a revolver, in degrees and without end; spindle 1 is down at zero
 */
public record ExtraAxes(
    Map<String, Character> banks,
    Optional<Character> tableX,
    Optional<Character> tableY,
    Optional<Character> index) {
  public ExtraAxes {
    banks = Map.copyOf(banks);
  }
}
