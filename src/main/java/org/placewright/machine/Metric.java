package org.placewright.machine;

/** How the times of a body's two axes combine. */
public enum Metric {
  /** The axes run at once and independently. */
  TCHEBYCHEV,
  /** The axes run one after the other. */
  MANHATTAN,
  /** The axes share one speed profile, as in a G-code move. Never faster than Tchebychev. */
  COORDINATED;

  /** Seconds for a body to move by (dx, dy), from rest to rest. */
  public double time(Body body, double dx, double dy) {
    return switch (this) {
      case TCHEBYCHEV -> Math.max(body.x().time(dx), body.y().time(dy));
      case MANHATTAN -> body.x().time(dx) + body.y().time(dy);
      case COORDINATED ->
          sharedProfileTime(
              Math.max(share(dx, body.x().speed()), share(dy, body.y().speed())),
              Math.max(share(dx, body.x().accel()), share(dy, body.y().accel())));
    };
  }

  /**
   * Seconds for axes that share one trapezoid.
   *
   * @param cruise the greatest distance / speed among the axes
   * @param ramp the greatest distance / acceleration among the axes
   */
  public static double sharedProfileTime(double cruise, double ramp) {
    if (cruise == 0) {
      return 0;
    }
    return cruise * cruise >= ramp ? cruise + ramp / cruise : 2 * Math.sqrt(ramp);
  }

  private static double share(double distance, double rate) {
    return Math.abs(distance) < Axis.STANDSTILL ? 0 : Math.abs(distance) / rate;
  }
}
