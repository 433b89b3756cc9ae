package org.placewright.bridge.settings;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a vacuum sensor's answer.
 *
 * @param reply finds the reading as its first group
 * @param low the least reading with a part on the nozzle; {@code high} is the greatest
 */
public record Sensor(Pattern reply, double low, double high) {
  public OptionalDouble reading(List<String> replies) {
    for (String line : replies) {
      Matcher found = reply.matcher(line);
      if (found.find() && String.valueOf(found.group(1)).strip().matches("-?\\d+(\\.\\d+)?")) {
        return OptionalDouble.of(Double.parseDouble(found.group(1)));
      }
    }
    return OptionalDouble.empty();
  }

  public boolean meansHolding(double reading) {
    return reading >= low && reading <= high;
  }
}
