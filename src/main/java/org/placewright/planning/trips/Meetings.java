package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.List;
import org.placewright.board.Point;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;

/**
 * Where a moving bank or table is expected to bring each of its points: as near as it can to one
 * spot between the feeders and the board. This stands in for the motion LP inside the search.
 */
final class Meetings {
  private Meetings() {}

  /**
   * @param carrierShare the share of their travel that the carriers are counted on for
   */
  static List<Point> of(Machine machine, Points points, double carrierShare) {
    Point spot = spot(machine, points);
    List<Point> meetings = new ArrayList<>();
    for (int point = 0; point < points.count(); point++) {
      Body carrier = points.carrier(point);
      Point position = points.position(point);
      meetings.add(
          position.plus(
              new Point(
                  carrierShare * carrier.x().clamp(spot.x() - position.x()),
                  carrierShare * carrier.y().clamp(spot.y() - position.y()))));
    }
    return meetings;
  }

  private static Point spot(Machine machine, Points points) {

    Point fallback =
        machine.banks().isEmpty() ? machine.gantry().home() : machine.banks().get(0).firstSlot();
    if (machine.camera().isPresent()) {
      return machine.camera().get().at();
    }
    return new Point(points.boardCentre().x(), fallback.y());
  }
}
