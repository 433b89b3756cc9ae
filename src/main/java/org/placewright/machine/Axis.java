package org.placewright.machine;

/**
 * One motor, moving from rest to rest.
 *
 * @param accel infinite for an axis of constant speed
 * @param min the lower end of travel, infinite when there is none; likewise {@code max}
 */
public record Axis(double speed, double accel, double min, double max) {
  /** An axis that the body does not have. */
  public static final Axis FIXED = new Axis(0, Double.POSITIVE_INFINITY, 0, 0);

  /** Shorter distances are rounding, not moves. */
  public static final double STANDSTILL = 1e-4;

  /** Constant speed and unlimited travel. */
  public static Axis ofSpeed(double speed) {
    return new Axis(
        speed, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public boolean moves() {
    return speed > 0;
  }

  public boolean accelerates() {
    return accel != Double.POSITIVE_INFINITY;
  }

  /** Seconds to cover a signed distance; infinite on a fixed axis. */
  public double time(double distance) {
    double length = Math.abs(distance);
    if (length < STANDSTILL) {
      return 0;
    }
    return length * accel <= speed * speed
        ? 2 * Math.sqrt(length / accel)
        : length / speed + speed / accel;
  }

  /** The longest distance covered in this time: the inverse of {@link #time}. */
  public double reach(double seconds) {
    if (seconds <= 0 || !moves()) {
      return 0;
    }
    return seconds * accel <= 2 * speed
        ? accel * seconds * seconds / 4
        : speed * (seconds - speed / accel);
  }

  /** The nearest position within the travel. */
  public double clamp(double position) {
    return Math.max(min, Math.min(max, position));
  }

  public boolean allows(double position) {
    return position >= min - STANDSTILL && position <= max + STANDSTILL;
  }
}
