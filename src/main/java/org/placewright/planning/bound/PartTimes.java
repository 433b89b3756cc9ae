package org.placewright.planning.bound;

import java.util.Arrays;
import java.util.List;
import org.placewright.board.Board;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Region;

/**
 * A lower bound that adds up part by part, and so holds for every share of a board: a cycle takes
 * at least {@code perCycle} and the seconds of the placements that it makes.
 */
public final class PartTimes {
  private final double[] seconds;
  private final double perCycle;

  /** For a placement that the machine cannot make, the figure means nothing. */
  public PartTimes(Board board, Machine machine) {
    LeastTimes times = new LeastTimes(machine);
    List<Region> sources = LowerBound.sources(board, machine, times);
    seconds = new double[board.placements().size()];
    if (seconds.length == 0 || sources.isEmpty()) {
      perCycle = 0;
      return;
    }
    Tolls tolls = new Tolls(board, machine, times, sources);
    perCycle = Math.min(0, tolls.home());
    Head head = machine.head();
    int spindles = head.spindles();
    double picking =
        head.gangPick()
            ? head.pickTime() / spindles + inRuns(tolls.feeders(), 0, spindles)
            : head.pickTime() + inRuns(tolls.feeders(), times.index(), spindles);
    double inspecting =
        machine
            .camera()
            .map(
                camera ->
                    camera.time() + inRuns(tolls.camera(), times.spindleSwap(Body.FIXED), spindles))
            .orElse(0.0);
    double[] sites = tolls.sites();
    double nearest = Arrays.stream(sites).min().orElseThrow();
    Arrays.setAll(
        seconds,
        i ->
            picking
                + inspecting
                + head.placeTime()
                + inRuns(spindles == 1 ? sites[i] : nearest, times.index(), spindles));
  }

  /** By the placement's index on the board. */
  public double seconds(int placement) {
    return seconds[placement];
  }

  /** Zero or less. */
  public double perCycle() {
    return perCycle;
  }

  /**
   * One part's share of a run's two tolls and its hops; the shortest or longest run is cheapest.
   */
  private static double inRuns(double toll, double hop, int spindles) {
    return Math.min(2 * toll, (2 * toll + (spindles - 1) * hop) / spindles);
  }
}
