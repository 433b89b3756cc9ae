package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;

/**
 * The sets of nozzles that the head wears in one draft, and the changes that lead from one to
 * another.
 */
public final class Layouts {
  private static final int UNKNOWN = -1;

  private final Job job;
  private final int[][] worn;
  private final int[][] visitTicks;

  /** One stop at the changer. */
  record Change(int spindle, int nozzle) {}

  /**
   * @param worn for each layout, each spindle's nozzle
   */
  public Layouts(Job job, List<int[]> worn) {
    this.job = job;
    this.worn = worn.toArray(int[][]::new);
    visitTicks = new int[this.worn.length][0];
  }

  /** The same layouts, for another thread. */
  Layouts copy() {
    return new Layouts(job, Arrays.asList(worn));
  }

  public int count() {
    return worn.length;
  }

  public int nozzle(int layout, int spindle) {
    return worn[layout][spindle];
  }

  /**
   * Ticks from a spindle over one point, past the changer if need be, to a spindle over another.
   */
  int transition(int layout, int from, int fromSpindle, int nextLayout, int to, int toSpindle) {
    int[] row = row(layout);
    int entry = 3 * nextLayout;
    if (row[entry] == UNKNOWN) {
      time(changes(layout, nextLayout), row, entry);
    }
    Legs legs = job.legs;
    if (row[entry + 1] == Trips.NONE) {
      return legs.between(from, fromSpindle, to, toSpindle);
    }
    int changer = job.points.changer;
    return legs.between(from, fromSpindle, changer, row[entry + 1])
        + row[entry]
        + legs.between(changer, row[entry + 2], to, toSpindle);
  }

  /** In spindle order, except that a nozzle is given up before it is taken when stock is short. */
  List<Change> changes(int layout, int nextLayout) {
    int[] wearing = worn[layout].clone();
    int[] wanted = worn[nextLayout];
    List<Change> changes = new ArrayList<>();
    while (!Arrays.equals(wearing, wanted)) {
      int[] due =
          IntStream.range(0, wearing.length)
              .filter(spindle -> wearing[spindle] != wanted[spindle])
              .toArray();
      Change change =
          Arrays.stream(due)
              .filter(
                  spindle ->
                      Arrays.stream(wearing).filter(nozzle -> nozzle == wanted[spindle]).count()
                          < job.stock(wanted[spindle]))
              .mapToObj(spindle -> new Change(spindle, wanted[spindle]))
              .findFirst()
              .orElseGet(
                  () ->
                      new Change(
                          Arrays.stream(due)
                              .filter(spindle -> wearing[spindle] != job.bareNozzle())
                              .findFirst()
                              .orElseThrow(),
                          job.bareNozzle()));
      wearing[change.spindle()] = change.nozzle();
      changes.add(change);
    }
    return changes;
  }

  private int[] row(int layout) {
    if (visitTicks[layout].length == 0) {
      visitTicks[layout] = new int[3 * worn.length];
      Arrays.fill(visitTicks[layout], UNKNOWN);
    }
    return visitTicks[layout];
  }

  /** Writes a visit's ticks, first spindle and last spindle. */
  private void time(List<Change> changes, int[] row, int entry) {
    Machine machine = job.task.machine();
    int changer = job.points.changer;
    row[entry] = 0;
    for (Change change : changes) {
      int spindle = change.spindle();
      boolean possible =
          machine.changer().isPresent()
              && machine.reaches(spindle + 1, job.points.position(changer), Body.FIXED);
      row[entry] +=
          possible
              ? job.legs.scale.ticks(machine.changer().orElseThrow().time())
              : Draft.IMPOSSIBLE;
      if (row[entry + 1] == Trips.NONE) {
        row[entry + 1] = spindle;
      } else {
        row[entry] += job.legs.between(changer, row[entry + 2], changer, spindle);
      }
      row[entry + 2] = spindle;
    }
  }
}
