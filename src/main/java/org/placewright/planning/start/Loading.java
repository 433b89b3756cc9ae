package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.List;
import org.placewright.machine.Axis;
import org.placewright.machine.Machine;
import org.placewright.planning.start.tasks.Source;
import org.placewright.planning.start.tasks.Stop;
import org.placewright.planning.start.tasks.Visit;

/**
 * The way from one trip's last site, past the feeders, to where the next trip goes on. Picks are
 * added one at a time where they cost least, so each load's indirect cost follows from the last.
 */
final class Loading {
  private final Machine machine;
  private final Magazine magazine;
  private final List<Visit> picks = new ArrayList<>();

  /** The start, a stop for each pick, and the end; and the seconds from each to the next. */
  private final List<Stop> stops;

  private final double[] legs;
  private double seconds;

  Loading(Machine machine, Stop from, Stop to, Magazine magazine) {
    this.machine = machine;
    this.magazine = magazine;
    stops = new ArrayList<>(List.of(from, to));
    legs = new double[machine.head().spindles() + 1];
    legs[0] = from.timeTo(to, machine);
    seconds = legs[0];
  }

  /** Travel and picking. */
  double seconds() {
    return seconds;
  }

  void add(Visit visit) {
    Stop stop = new Stop(magazine.meeting(visit), visit.spindle());
    double pickTime = machine.head().pickTime();
    int best = 0;
    double bestExtra = Double.POSITIVE_INFINITY;
    double bestIn = 0;
    double bestOut = 0;
    double in = stops.get(0).timeTo(stop, machine) + pickTime;
    for (int gap = 0; gap <= picks.size(); gap++) {
      double out = stop.timeTo(stops.get(gap + 1), machine);
      if (gap < picks.size() && !together(visit, picks.get(gap))) {
        out += pickTime;
      }
      if (in + out - legs[gap] < bestExtra) {
        best = gap;
        bestExtra = in + out - legs[gap];
        bestIn = in;
        bestOut = out;
      }
      in = out;
    }
    System.arraycopy(legs, best + 1, legs, best + 2, picks.size() - best);
    legs[best] = bestIn;
    legs[best + 1] = bestOut;
    picks.add(best, visit);
    stops.add(best + 1, stop);
    seconds += bestExtra;
  }

  /** Seconds for the magazine to get from where these picks leave it to its next position. */
  double repositioning(Magazine next) {
    return magazine.timeTo(next, picks.get(picks.size() - 1));
  }

  /** The picks in order; those in one list are made at once. */
  List<List<Visit>> steps() {
    List<List<Visit>> steps = new ArrayList<>();
    for (Visit pick : picks) {
      if (steps.isEmpty()
          || !steps.get(steps.size() - 1).stream().allMatch(p -> together(p, pick))) {
        steps.add(new ArrayList<>());
      }
      steps.get(steps.size() - 1).add(pick);
    }
    return steps;
  }

  private boolean together(Visit one, Visit other) {
    Source source = one.task().source();
    Source otherSource = other.task().source();
    return machine.head().gangPick()
        && source.isReel()
        && source.slot() != otherSource.slot()
        && source.name().equals(otherSource.name())
        && machine.head().indexTime(one.spindle(), other.spindle()) == 0
        && one.gantryAtPick(machine).distanceTo(other.gantryAtPick(machine)) < Axis.STANDSTILL;
  }
}
