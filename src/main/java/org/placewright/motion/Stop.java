package org.placewright.motion;

import java.util.List;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;

/**
 * An action reduced to what its timing depends on. Stops are numbered as in their {@link
 * Itinerary}.
 *
 * @param target where the gantry stands if the carrier's offset is zero
 * @param speed the share of full speed at which the gantry may come here
 * @param carrier the bank or table that holds the work; {@link Body#FIXED} if it cannot move
 * @param carrierStop the stop that last used the carrier, or 0 if none has
 * @param carrierHome the carrier's offset at time 0
 * @param waits for the revolver, the spindles' turns and the feeders' advance
 */
record Stop(
    Action action,
    Point target,
    double dwell,
    double speed,
    Body carrier,
    int carrierStop,
    Point carrierHome,
    List<Wait> waits) {

  /** The stop starts no sooner than {@code seconds} after the end of stop {@code after}. */
  record Wait(int after, double seconds) {}

  /** The least offset that both the carrier and the gantry can reach, axis by axis. */
  Point lowest(Body gantry) {
    return withinCarrier(gantry.x().min() - target.x(), gantry.y().min() - target.y());
  }

  Point highest(Body gantry) {
    return withinCarrier(gantry.x().max() - target.x(), gantry.y().max() - target.y());
  }

  private Point withinCarrier(double x, double y) {
    return new Point(within(carrier.x(), x), within(carrier.y(), y));
  }

  private static double within(Axis axis, double offset) {
    return axis.moves() ? axis.clamp(offset) : 0;
  }
}
