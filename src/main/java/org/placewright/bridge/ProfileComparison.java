package org.placewright.bridge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.bridge.protocol.FirmwareInfo;
import org.placewright.bridge.settings.Gcode;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.execution.rig.RigException;
import org.placewright.machine.Axis;

/**
 * A controller's own limits beside the profile's.
 *
 * @param motors the tighter of the two, by which the rig is then driven and timed
 * @param warnings each names a difference and what to do about it
 */
public record ProfileComparison(
    FirmwareInfo firmware, Map<Character, Axis> motors, List<String> warnings) {

  /** Refuses a controller that lacks an axis. */
  static ProfileComparison of(RigSettings settings, FirmwareInfo firmware) {
    List<String> warnings = new ArrayList<>(firmware.warnings());
    Map<Character, Axis> motors = new LinkedHashMap<>();
    settings
        .motors()
        .forEach((letter, axis) -> motors.put(letter, tighter(letter, axis, firmware, warnings)));
    return new ProfileComparison(firmware, motors, warnings);
  }

  private static Axis tighter(
      char letter, Axis profile, FirmwareInfo firmware, List<String> warnings) {
    if (!firmware.speed().isEmpty() && !firmware.speed().containsKey(letter)) {
      throw new RigException(
          "The profile uses the axis " + letter + ", which " + firmware.name() + " does not have.",
          "Correct the letter in the profile's rig section, or build the firmware with that axis.");
    }
    // Other axes are often renumbered after homing, so their ends say nothing here.
    boolean located = "XYZ".indexOf(letter) >= 0;
    double span = firmware.span().getOrDefault(letter, Double.POSITIVE_INFINITY);
    Axis axis =
        new Axis(
            Math.min(profile.speed(), positive(firmware.speed().get(letter))),
            Math.min(profile.accel(), positive(firmware.accel().get(letter))),
            /* min= */ Math.max(
                profile.min(),
                located ? end(firmware.min(), letter, profile.min()) : profile.min()),
            /* max= */ Math.min(
                profile.max(),
                located ? end(firmware.max(), letter, profile.max()) : profile.max()));
    warn(warnings, letter + " speed", axis.speed(), profile.speed());
    warn(warnings, letter + " acceleration", axis.accel(), profile.accel());
    warn(warnings, letter + " min", axis.min(), profile.min());
    warn(warnings, letter + " max", axis.max(), profile.max());
    double travel = profile.max() - profile.min();
    if (Double.isFinite(travel) && span < travel) {
      warn(warnings, letter + " travel", span, travel);
    }
    return axis;
  }

  private static double positive(@Nullable Double limit) {
    return limit == null || limit <= 0 ? Double.POSITIVE_INFINITY : limit;
  }

  private static double end(Map<Character, Double> ends, char letter, double otherwise) {
    return ends.getOrDefault(letter, otherwise);
  }

  private static void warn(List<String> warnings, String what, double firmware, double profile) {
    if (Double.isFinite(profile) && Math.abs(firmware - profile) > 0.01) {
      warnings.add(
          "The firmware limits "
              + what
              + " to "
              + Gcode.number(firmware)
              + ", and the profile has "
              + Gcode.number(profile)
              + ". Make them agree, and plan again.");
    }
  }
}
