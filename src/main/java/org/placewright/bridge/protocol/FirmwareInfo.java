package org.placewright.bridge.protocol;

import java.util.List;
import java.util.Map;

/**
 * What a controller says of itself, by axis letter; what it does not say is missing. Speeds are per
 * second.
 *
 * @param min the ends of travel, with {@code max}, where they are in the profile's coordinates
 * @param span the length of travel, where only that is known
 * @param warnings settings that work but should be changed
 */
public record FirmwareInfo(
    String name,
    Map<Character, Double> stepsPerUnit,
    Map<Character, Double> speed,
    Map<Character, Double> accel,
    Map<Character, Double> min,
    Map<Character, Double> max,
    Map<Character, Double> span,
    List<String> warnings) {}
