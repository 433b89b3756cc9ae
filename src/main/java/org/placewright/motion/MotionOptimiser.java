package org.placewright.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.motion.lp.DenseSimplex;
import org.placewright.motion.lp.Solver;
import org.placewright.support.Budget;

/**
 * Improves the greedy schedule with the motion program. A solver only ever proposes offsets: the
 * times are derived from them afresh, so its tolerances cannot make a plan invalid.
 */
final class MotionOptimiser {
  // Counts of meetings, that is, of stops at a moving carrier.
  private static final int WHOLE_UP_TO = 2500;
  private static final int LARGE_WINDOW = 400;
  private static final int SMALL_WINDOW = 24;
  private static final int MOST_OVERLAP = 40;

  private static final int MOST_ROUNDS = 40;
  private static final double LEAST_GAIN = 1e-5;

  private final Solver solver;
  private final int window;
  private boolean solverFailed;

  MotionOptimiser(Solver solver, int window) {
    this.solver = solver;
    this.window = window;
  }

  /** One program for the whole cycle, unless it is so long that the simplex would take seconds. */
  static MotionOptimiser with(Solver solver, List<Stop> stops) {
    long meetings = stops.stream().filter(stop -> stop.carrier().moves()).count();
    return new MotionOptimiser(solver, meetings <= WHOLE_UP_TO ? WHOLE_UP_TO : LARGE_WINDOW);
  }

  static MotionOptimiser withoutNativeCode() {
    return new MotionOptimiser(new DenseSimplex(), SMALL_WINDOW);
  }

  Timeline optimise(Machine machine, List<Stop> stops, Budget budget, Consumer<String> notes) {
    boolean linear =
        machine.gantry().startDelay() == 0
            && !machine.gantry().body().accelerates()
            && stops.stream().noneMatch(stop -> stop.carrier().accelerates());
    Timeline best = Timeline.greedy(machine, stops);
    boolean converged = false;
    boolean timeForMore = true;
    for (int round = 1; round <= MOST_ROUNDS && timeForMore && !converged; round++) {
      double secondsBefore = budget.secondsLeft();
      Timeline next = new Timeline(machine, stops, new Windows(machine, stops, best));
      converged = linear || next.cycleTime() >= best.cycleTime() * (1 - LEAST_GAIN);
      best = next.cycleTime() < best.cycleTime() ? next : best;
      timeForMore = !budget.isSpent(round) && budget.secondsLeft() >= secondsBefore / 2;
    }
    report(linear, converged, notes);
    return best;
  }

  private void report(boolean linear, boolean converged, Consumer<String> notes) {
    if (window == SMALL_WINDOW) {
      notes.accept(
          "The GLOP solver's native library could not be loaded, so commons-math3 timed the motion"
              + " on rolling windows; the cycle may be slightly longer than the optimum.");
    }
    if (solverFailed) {
      notes.accept("The solver found no optimum for some of the motion, which is timed greedily.");
    } else if (!linear) {
      notes.accept(
          converged
              ? "With acceleration or a start delay the motion is a local optimum, found by"
                  + " repeating the linear program."
              : "The repeated linear program stopped before the motion reached a local optimum.");
    } else if (window == LARGE_WINDOW) {
      notes.accept("The motion is near optimal for this order (GLOP on overlapping windows).");
    } else if (window == WHOLE_UP_TO) {
      notes.accept("The motion is optimal for this order of steps (linear program, GLOP).");
    }
  }

  /** Solves a window of stops at a time, keeps all but its end, and moves on. */
  private final class Windows implements Timeline.Chooser {
    private final Machine machine;
    private final List<Stop> stops;
    private final Timeline current;
    private Optional<List<Point>> offsets = Optional.empty();
    private int first;
    private int keptUntil;

    Windows(Machine machine, List<Stop> stops, Timeline current) {
      this.machine = machine;
      this.stops = stops;
      this.current = current;
    }

    @Override
    public Point offset(Timeline soFar, int stop, Meeting meeting) {
      if (stop >= keptUntil) {
        first = stop;
        int last = after(window);
        keptUntil =
            last == stops.size() ? last : after(window - Math.min(MOST_OVERLAP, window / 3));
        offsets = new MotionProgram(machine, stops, first, last, soFar, current).solve(solver);
        solverFailed |= offsets.isEmpty();
      }
      return offsets.isEmpty()
          ? meeting.earliest()
          : meeting.reachable(offsets.get().get(stop - first));
    }

    /** The stop after so many, from the window's first, that are at a moving carrier. */
    private int after(int meetings) {
      int seen = 0;
      for (int k = first; k < stops.size(); k++) {
        if (stops.get(k).carrier().moves() && seen++ == meetings) {
          return k;
        }
      }
      return stops.size();
    }
  }
}
