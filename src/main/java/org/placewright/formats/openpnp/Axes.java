package org.placewright.formats.openpnp;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.placewright.machine.Axis;
import org.placewright.support.Decimals;

/** The axes of a machine.xml, at the speed that its driver and its speed setting allow. */
final class Axes {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final double USUAL_SPEED = 250;
  private static final int LONGEST_CHAIN = 5;

  private final Element machine;
  private final List<Element> axes;
  private final Gaps gaps;
  private final double share;

  Axes(Element machine, Gaps gaps) {
    this.machine = machine;
    this.axes = machine.all("axes", "axis");
    this.gaps = gaps;
    this.share = Math.max(0.01, Math.min(1, machine.number("speed", 1)));
  }

  Optional<Element> byId(String id) {
    return axes.stream().filter(axis -> axis.attribute("id").equals(id)).findFirst();
  }

  static boolean hasMotor(Element axis) {
    return axis.kind().equals("ReferenceControllerAxis");
  }

  /** The motor that drives an axis, through any mapping or cam. */
  Optional<Element> behind(String id) {
    Optional<Element> axis = byId(id);
    for (int step = 0; step < LONGEST_CHAIN && axis.isPresent() && !hasMotor(axis.get()); step++) {
      axis = byId(axis.get().attribute("input-axis-id"));
    }
    return axis.filter(Axes::hasMotor);
  }

  Optional<Element> motor(String type) {
    return axes.stream().filter(a -> hasMotor(a) && a.attribute("type").equals(type)).findFirst();
  }

  /** The gantry's axis of type X or Y. */
  Axis gantry(String type) {
    axes.stream()
        .filter(a -> a.attribute("type").equals(type) && a.kind().contains("Transform"))
        .forEach(a -> gaps.add("Transformed axes, as for non-squareness, are ignored", a.label()));
    Optional<Element> motor = motor(type);
    Axis rates = motor.flatMap(this::rates).orElse(Axis.ofSpeed(UNLIMITED));
    double speed = Math.min(rates.speed(), share * driverSpeed());
    if (speed == UNLIMITED) {
      gaps.add("Axes with no feed rate are given 250 mm/s", type);
      speed = USUAL_SPEED;
    }
    if (!rates.accelerates()) {
      gaps.add("Axes with no acceleration run at constant speed", type);
    }
    double min =
        motor.map(axis -> limit(axis, "soft-limit-low").orElse(-UNLIMITED)).orElse(-UNLIMITED);
    double max =
        motor.map(axis -> limit(axis, "soft-limit-high").orElse(UNLIMITED)).orElse(UNLIMITED);
    if (Double.isInfinite(min) || Double.isInfinite(max)) {
      gaps.add("Axes that lack a soft limit need min and max", type);
    }
    return new Axis(Decimals.round(speed, 3), rates.accel(), min, max);
  }

  /** Speed and acceleration, without limits; absent when no feed rate is set. */
  Optional<Axis> rates(Element axis) {
    double speed = rate(axis, "feedrate-per-second") * share;
    double accel = rate(axis, "acceleration-per-second-2") * share * share;
    return speed > 0
        ? Optional.of(
            new Axis(
                Decimals.round(speed, 3),
                accel > 0 ? Decimals.round(accel, 3) : UNLIMITED,
                -UNLIMITED,
                UNLIMITED))
        : Optional.empty();
  }

  /** A length that counts only while its switch is on. */
  static OptionalDouble limit(Element axis, String name) {
    return axis.flag(name + "-enabled", false)
        ? OptionalDouble.of(Decimals.round(axis.get(name).length(), 3))
        : OptionalDouble.empty();
  }

  /** OpenPnP stores degrees as a length, in whatever unit it was set to. */
  private static double rate(Element axis, String name) {
    boolean turns = axis.attribute("type").equals("Rotation");
    return axis.find(name).map(rate -> turns ? rate.number("value") : rate.length()).orElse(0.0);
  }

  static List<Element> drivers(Element machine) {
    List<Element> drivers = machine.all("drivers", "driver");
    return drivers.isEmpty() ? machine.all("driver") : drivers;
  }

  private double driverSpeed() {
    for (Element driver : drivers(machine)) {
      double perMinute =
          driver.number("max-feed-rate", 0) > 0 && !driver.attribute("units").isEmpty()
              ? driver.number("max-feed-rate") * driver.scale("units")
              : driver.number("feed-rate-mm-per-minute", 0);
      boolean drivesGantry =
          motor("X").map(x -> x.attribute("driver-id").equals(driver.attribute("id"))).orElse(true);
      if (drivesGantry && perMinute > 0) {
        return perMinute / 60;
      }
    }
    return UNLIMITED;
  }
}
