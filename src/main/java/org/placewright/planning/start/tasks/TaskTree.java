package org.placewright.planning.start.tasks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.machine.Machine;

/** A k-d tree over pick and site positions, to find the open task nearest to a pair of points. */
public final class TaskTree {
  private static final int AXES = 4;

  private final Machine machine;
  private final Task[] tasks;

  /** Each range of tasks is a node, known by its middle index, which also holds one task. */
  private final double[] low;

  private final double[] high;
  private final int[] openBelow;
  private final BitSet open = new BitSet();
  private final Map<Integer, Integer> indexOfTask = new HashMap<>();

  private double[] target = new double[AXES];
  private int best;
  private double bestTime;

  /** All tasks begin closed. */
  public TaskTree(Machine machine, List<Task> all) {
    this.machine = machine;
    tasks = all.toArray(Task[]::new);
    low = new double[AXES * tasks.length];
    high = new double[AXES * tasks.length];
    openBelow = new int[tasks.length];
    build(0, tasks.length);
  }

  public void setOpen(Task task, boolean isOpen) {
    int index = Objects.requireNonNull(indexOfTask.get(task.id()));
    open.set(index, isOpen);
    int from = 0;
    int to = tasks.length;
    int node;
    do {
      node = (from + to) / 2;
      openBelow[node] += isOpen ? 1 : -1;
      if (index < node) {
        to = node;
      } else {
        from = node + 1;
      }
    } while (node != index);
  }

  /**
   * The open task for this spindle with the least time from {@code pick} plus from {@code site}.
   */
  public Optional<Task> nearest(int spindle, Point pick, Point site) {
    target = new double[] {pick.x(), pick.y(), site.x(), site.y()};
    best = -1;
    bestTime = Double.POSITIVE_INFINITY;
    search(0, tasks.length, bound(0, tasks.length), spindle);
    return best < 0 ? Optional.empty() : Optional.of(tasks[best]);
  }

  private void search(int from, int to, double bound, int spindle) {
    if (bound >= bestTime) {
      return;
    }
    int node = (from + to) / 2;
    Task task = tasks[node];
    if (open.get(node) && task.spindles().get(spindle)) {
      Point pick = task.source().at();
      double time =
          machine.gantryTime(pick.x() - target[0], pick.y() - target[1], 1)
              + machine.gantryTime(task.site().x() - target[2], task.site().y() - target[3], 1);
      if (time < bestTime) {
        bestTime = time;
        best = node;
      }
    }
    double left = bound(from, node);
    double right = bound(node + 1, to);
    if (left <= right) {
      search(from, node, left, spindle);
      search(node + 1, to, right, spindle);
    } else {
      search(node + 1, to, right, spindle);
      search(from, node, left, spindle);
    }
  }

  private double bound(int from, int to) {
    int node = (from + to) / 2;
    if (from == to || openBelow[node] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return machine.gantryTime(gap(node, 0), gap(node, 1), 1)
        + machine.gantryTime(gap(node, 2), gap(node, 3), 1);
  }

  private double gap(int node, int axis) {
    int at = AXES * node + axis;
    return Math.max(0, Math.max(low[at] - target[axis], target[axis] - high[at]));
  }

  private void build(int from, int to) {
    if (from == to) {
      return;
    }
    int node = (from + to) / 2;
    int box = AXES * node;
    int widest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      low[box + axis] = Double.POSITIVE_INFINITY;
      high[box + axis] = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        low[box + axis] = Math.min(low[box + axis], coordinate(tasks[i], axis));
        high[box + axis] = Math.max(high[box + axis], coordinate(tasks[i], axis));
      }
      if (high[box + axis] - low[box + axis] > high[box + widest] - low[box + widest]) {
        widest = axis;
      }
    }
    int split = widest;
    Arrays.sort(tasks, from, to, Comparator.comparingDouble(task -> coordinate(task, split)));
    indexOfTask.put(tasks[node].id(), node);
    build(from, node);
    build(node + 1, to);
  }

  private static double coordinate(Task task, int axis) {
    Point point = axis < 2 ? task.source().at() : task.site();
    return axis % 2 == 0 ? point.x() : point.y();
  }
}
