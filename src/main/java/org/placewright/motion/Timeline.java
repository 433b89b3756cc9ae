package org.placewright.motion;

import java.util.ArrayList;
import java.util.List;
import org.placewright.board.Point;
import org.placewright.machine.Machine;

/**
 * The exact times of an itinerary. Only the carriers' offsets are a choice: once they are known,
 * every stop starts as early as the timing model allows.
 */
final class Timeline {
  /** Chooses a moving carrier's offset for a stop, knowing all the stops before it. */
  interface Chooser {
    Point offset(Timeline soFar, int stop, Meeting meeting);
  }

  private final List<Stop> stops;
  private final Point[] offsets;
  private final double[] starts;

  Timeline(Machine machine, List<Stop> stops, Chooser chooser) {
    this.stops = stops;
    offsets = new Point[stops.size()];
    starts = new double[stops.size()];
    offsets[0] = Point.ZERO;
    for (int k = 1; k < stops.size(); k++) {
      Stop stop = stops.get(k);
      double ready = end(k - 1);
      for (Stop.Wait wait : stop.waits()) {
        ready = Math.max(ready, end(wait.after()) + wait.seconds());
      }
      Meeting meeting =
          new Meeting(
              machine,
              stop,
              gantry(k - 1).minus(stop.target()),
              end(k - 1),
              carrierBefore(k),
              end(stop.carrierStop()),
              ready);
      offsets[k] = stop.carrier().moves() ? chooser.offset(this, k, meeting) : Point.ZERO;
      starts[k] = meeting.startAt(offsets[k]);
    }
  }

  static Timeline greedy(Machine machine, List<Stop> stops) {
    return new Timeline(machine, stops, (soFar, stop, meeting) -> meeting.earliest());
  }

  double start(int stop) {
    return starts[stop];
  }

  double end(int stop) {
    return starts[stop] + stops.get(stop).dwell();
  }

  Point offset(int stop) {
    return offsets[stop];
  }

  Point gantry(int stop) {
    return stops.get(stop).target().plus(offsets[stop]);
  }

  /** The offset from which this stop's carrier sets out. */
  Point carrierBefore(int stop) {
    int last = stops.get(stop).carrierStop();
    return last == 0 ? stops.get(stop).carrierHome() : offsets[last];
  }

  double cycleTime() {
    return end(stops.size() - 1);
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>(stops.size());
    for (int k = 1; k < stops.size(); k++) {
      steps.add(new Step(stops.get(k).action(), starts[k], end(k), gantry(k), offsets[k]));
    }
    return steps;
  }
}
