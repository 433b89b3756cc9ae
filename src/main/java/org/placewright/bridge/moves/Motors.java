package org.placewright.bridge.moves;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.machine.Axis;
import org.placewright.machine.Metric;

/** The controller's axes: where they will be, and the only way to move them. */
public final class Motors {
  /** Firmware measures a move in whole steps, so a shorter one gives no reliable feed rate. */
  private static final double SHORTEST_LEAD = 1;

  private final RigSettings settings;
  private final Drive drive;
  private final Map<Character, Double> position;

  public Motors(RigSettings settings, Drive drive, Map<Character, Double> position) {
    this.settings = settings;
    this.drive = drive;
    this.position = new HashMap<>(position);
  }

  public double at(char axis) {
    return position.getOrDefault(axis, 0.0);
  }

  public Map<Character, Double> position() {
    return Map.copyOf(position);
  }

  /** Moves all these axes at once, at a share of full speed. */
  public void move(Map<Character, Double> targets, double speed) {
    move(targets, Map.of(), speed);
  }

  /**
   * Also takes the axes in {@code later} as far toward their targets as costs no time. An axis on
   * the same controller cannot run on while the gantry stops, so this is how a rack gets ahead.
   */
  void move(Map<Character, Double> targets, Map<Character, Double> later, double speed) {
    targets.forEach(this::checkLimits);
    Map<Character, Double> moving = changed(targets);
    double cruise = greatest(moving, Axis::speed);
    double ramp = greatest(moving, Axis::accel);
    Map<Character, Double> all = new HashMap<>(moving);
    later.forEach(
        (letter, target) -> {
          Axis axis = settings.motor(letter);
          if (!moving.isEmpty() && !targets.containsKey(letter) && axis.allows(target)) {
            double reach = Math.min(axis.speed() * cruise, axis.accel() * ramp);
            all.put(letter, at(letter) + Math.max(-reach, Math.min(reach, target - at(letter))));
          }
        });
    queue(changed(all), speed);
  }

  private void queue(Map<Character, Double> targets, double speed) {
    if (targets.isEmpty()) {
      return;
    }
    Map<Character, Double> lead = leadingAxes(targets);
    double length =
        Math.sqrt(lead.entrySet().stream().mapToDouble(axis -> Math.pow(way(axis), 2)).sum());
    if (length < SHORTEST_LEAD && lead.size() < targets.size()) {
      queue(lead, speed);
      queue(changed(targets), speed);
      return;
    }
    double cruise = greatest(targets, Axis::speed);
    double ramp = greatest(targets, Axis::accel);
    double seconds = Metric.sharedProfileTime(cruise, ramp) / speed;
    if (!settings.dialect().acceleration().isEmpty()) {
      cruise /= speed;
      ramp /= speed * speed;
    } else if (speed < 1) {
      // The acceleration is fixed, so the feed rate alone has to stretch the move.
      cruise = (seconds + Math.sqrt(seconds * seconds - 4 * ramp)) / 2;
    }
    drive.move(new MotorMove(targets, 60 * length / cruise, length / ramp, seconds));
    position.putAll(targets);
  }

  private Map<Character, Double> leadingAxes(Map<Character, Double> targets) {
    for (String group : settings.dialect().feedAxes()) {
      Map<Character, Double> lead = new LinkedHashMap<>(targets);
      lead.keySet().removeIf(letter -> group.indexOf(letter) < 0);
      if (!lead.isEmpty()) {
        return lead;
      }
    }
    return targets;
  }

  /** Those that move, in the order of the controller's axes and rounded as they will be written. */
  private Map<Character, Double> changed(Map<Character, Double> targets) {
    Map<Character, Double> moving = new LinkedHashMap<>();
    for (char letter : settings.motors().keySet()) {
      Double target = targets.get(letter);
      if (target != null && Math.abs(target - at(letter)) >= Axis.STANDSTILL) {
        moving.put(letter, Math.rint(target * 1e4) / 1e4);
      }
    }
    return moving;
  }

  private double greatest(Map<Character, Double> targets, ToDoubleFunction<Axis> rate) {
    return targets.entrySet().stream()
        .mapToDouble(axis -> way(axis) / rate.applyAsDouble(settings.motor(axis.getKey())))
        .max()
        .orElse(0);
  }

  private double way(Map.Entry<Character, Double> target) {
    return Math.abs(target.getValue() - at(target.getKey()));
  }

  /** Marlin would clamp the move without a word, and put the part down in the wrong place. */
  private void checkLimits(char letter, double target) {
    Axis axis = settings.motor(letter);
    if (!axis.allows(target)) {
      throw new OutOfReachException(
          String.format(
              Locale.ROOT,
              "%s would go to %.2f, outside its travel of %.2f to %.2f.",
              letter,
              target,
              axis.min(),
              axis.max()));
    }
  }
}
