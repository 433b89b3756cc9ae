package org.placewright.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The boards between a line's machines. A machine that cannot pass its finished board on is
 * blocked; one that is empty and has none to take is starved.
 */
final class Conveyor {
  private enum Bed {
    EMPTY,
    IN_WORK,
    FINISHED
  }

  private final List<Integer> buffers;
  private final Calendar calendar;
  private final IntConsumer wake;
  private final Bed[] beds;
  private final double[] since;
  private final double[] starved;
  private final double[] blocked;
  private final int[] queued;
  private final int[] admitted;

  /** {@code wake} is told of each machine that has got a board. */
  Conveyor(List<Integer> buffers, int boards, Calendar calendar, IntConsumer wake) {
    this.buffers = buffers;
    this.calendar = calendar;
    this.wake = wake;
    int machines = buffers.size() + 1;
    beds = new Bed[machines];
    Arrays.fill(beds, Bed.EMPTY);
    since = new double[machines];
    starved = new double[machines];
    blocked = new double[machines];
    queued = new int[machines];
    admitted = new int[machines];
    queued[0] = boards;
  }

  /** How many boards a machine has been given so far. */
  int admitted(int machine) {
    return admitted[machine];
  }

  double starved(int machine) {
    return starved[machine];
  }

  double blocked(int machine) {
    return blocked[machine];
  }

  void finished(int machine) {
    beds[machine] = Bed.FINISHED;
    since[machine] = calendar.now();
    moveBoards();
  }

  void moveBoards() {
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int machine = beds.length - 1; machine >= 0; machine--) {
        moved |= passOn(machine);
        moved |= takeIn(machine);
      }
    }
  }

  private boolean passOn(int machine) {
    if (beds[machine] != Bed.FINISHED) {
      return false;
    }
    if (machine + 1 < beds.length) {
      int room = buffers.get(machine) + (beds[machine + 1] == Bed.EMPTY ? 1 : 0);
      if (queued[machine + 1] >= room) {
        return false;
      }
      queued[machine + 1]++;
    }
    blocked[machine] += calendar.now() - since[machine];
    beds[machine] = Bed.EMPTY;
    since[machine] = calendar.now();
    return true;
  }

  private boolean takeIn(int machine) {
    if (beds[machine] != Bed.EMPTY || queued[machine] == 0) {
      return false;
    }
    queued[machine]--;
    admitted[machine]++;
    starved[machine] += calendar.now() - since[machine];
    beds[machine] = Bed.IN_WORK;
    wake.accept(machine);
    return true;
  }
}
