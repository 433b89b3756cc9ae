package org.placewright.bridge.virtual;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/**
 * What goes wrong on a virtual rig.
 *
 * @param corrupt the share of lines, either way, with one character changed
 * @param drop the share of lines that are lost
 * @param delay the share of lines that come up to two seconds late
 * @param mispick the share of picks that come up empty
 * @param restart the second at which the controller restarts; infinite for never
 * @param vanish the second at which the cable is pulled; infinite for never
 */
public record Mishaps(
    double corrupt,
    double drop,
    double delay,
    double mispick,
    double restart,
    double vanish,
    long seed) {
  public static final Mishaps NONE = of(Map.of());

  /** From values by name; what is left out does not happen. */
  public static Mishaps of(Map<String, Double> values) {
    return of(values, 1);
  }

  public static Mishaps of(Map<String, Double> values, long seed) {
    List<String> shares = List.of("corrupt", "drop", "delay", "mispick");
    List<String> names = Stream.concat(shares.stream(), Stream.of("restart", "vanish")).toList();
    values.forEach(
        (name, value) -> {
          if (!names.contains(name)) {
            throw new BadInputException(
                "There is no fault '" + name + "'. " + Spelling.advice(name, names));
          }
          if (!(value >= 0) || (shares.contains(name) && value > 1)) {
            throw new BadInputException(
                name
                    + (shares.contains(name) ? " is a share from 0 to 1." : " must be 0 or more."));
          }
        });
    return new Mishaps(
        values.getOrDefault("corrupt", 0.0),
        values.getOrDefault("drop", 0.0),
        values.getOrDefault("delay", 0.0),
        values.getOrDefault("mispick", 0.0),
        values.getOrDefault("restart", Double.POSITIVE_INFINITY),
        values.getOrDefault("vanish", Double.POSITIVE_INFINITY),
        seed);
  }
}
