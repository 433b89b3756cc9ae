package org.placewright.formats.rig;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.placewright.bridge.settings.Dialect;
import org.placewright.formats.yaml.Node;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;

/** Gives out the controller's axis letters, each to one job. */
final class MotorList {
  private static final String ORDER = "XYZABCUVW";

  private final Section rig;
  private final String allowed;
  private final Map<Character, Axis> motors =
      new TreeMap<>(Comparator.comparing(c -> ORDER.indexOf(c)));
  private final Map<Character, String> jobs = new HashMap<>();

  MotorList(Section rig, Dialect dialect, Body gantry) {
    this.rig = rig;
    allowed = String.join("", dialect.feedAxes());
    enter('X', "gantry.x", gantry.x());
    enter('Y', "gantry.y", gantry.y());
    if (!Double.isFinite(
        gantry.x().max() - gantry.x().min() + gantry.y().max() - gantry.y().min())) {
      throw rig.error("a rig needs soft limits. Give gantry.x and gantry.y a min and a max.");
    }
  }

  Map<Character, Axis> motors() {
    return motors;
  }

  /** {@code job} names the place in the profile that has the axis's limits. */
  char claim(Node node, String job, Axis axis) {
    String name = node.name().toUpperCase(Locale.ROOT);
    if (name.length() != 1 || !allowed.contains(name) || !ORDER.contains(name)) {
      throw node.error("'" + name + "' is not an axis. Use one of the letters " + allowed + ".");
    }
    char letter = name.charAt(0);
    if (!jobs.getOrDefault(letter, job).equals(job)) {
      throw node.error(name + " is already the axis of " + jobs.get(letter) + ". Use another.");
    }
    enter(letter, job, axis);
    return letter;
  }

  private void enter(char letter, String job, Axis axis) {
    if (!axis.accelerates()) {
      throw rig.error("a motor cannot start at full speed. Give " + job + " an accel.");
    }
    jobs.put(letter, job);
    motors.put(letter, axis);
  }
}
