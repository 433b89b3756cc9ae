package org.placewright.bridge.protocol;

import java.util.Locale;
import org.placewright.execution.rig.RigException;

/** The faults that both protocols report in the same words. */
final class Faults {
  private Faults() {}

  static RigException noAnswer(String firmware) {
    return new RigException(
        "No " + firmware + " controller answers on the port.",
        "Check the port, the power, and rig.base and rig.baud in the profile. A controller that"
            + " was halted needs its reset button.");
  }

  static RigException restarted() {
    return new RigException(
        "The controller restarted, and has lost its position and its vacuum.",
        "Check its power supply and look for dropped parts, then resume the job.");
  }

  static RigException overdue(String command, double seconds) {
    return new RigException(
        String.format(
            Locale.ROOT, "The controller did not confirm \"%s\" within %.1f s.", command, seconds),
        "Check the cable and whether the machine is stuck, then resume the job; it homes first.");
  }

  static RigException refused(String command, String reason) {
    return new RigException(
        "The controller refused \"" + command + "\": " + reason + ".",
        "Correct the line in the profile's rig section, or enable it in the firmware.");
  }
}
