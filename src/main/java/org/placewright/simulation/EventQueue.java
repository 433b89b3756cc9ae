package org.placewright.simulation;

import java.util.Arrays;

/**
 * The virtual clock, and the moments at which busy resources come free. Resources are numbers, and
 * the heap is two arrays, because a batch passes hundreds of millions of events through it.
 */
final class EventQueue {
  private final int[] pending;
  private final double[] freeAt;
  private double[] times = new double[16];
  private int[] owners = new int[16];
  private int size;
  private double now;

  EventQueue(int resources) {
    pending = new int[resources];
    freeAt = new double[resources];
  }

  double now() {
    return now;
  }

  /** Gives a resource work, which it begins as soon as it has finished what it has. */
  void occupy(int resource, double seconds) {
    if (seconds > 0) {
      freeAt[resource] = Math.max(now, freeAt[resource]) + seconds;
      pending[resource]++;
      push(freeAt[resource], resource);
    }
  }

  /** Lets events happen, in order, until the resource is free. */
  void await(int resource) {
    while (pending[resource] > 0) {
      fireFirst();
    }
  }

  /** Does nothing for a time in the past. */
  void advanceTo(double time) {
    while (size > 0 && times[0] <= time) {
      fireFirst();
    }
    now = Math.max(now, time);
  }

  private void push(double time, int resource) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      owners = Arrays.copyOf(owners, 2 * size);
    }
    int at = size++;
    while (at > 0 && times[(at - 1) / 2] > time) {
      at = fill(at, (at - 1) / 2);
    }
    times[at] = time;
    owners[at] = resource;
  }

  private void fireFirst() {
    now = times[0];
    pending[owners[0]]--;
    size--;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && times[child + 1] < times[child]) {
        child++;
      }
      if (times[child] >= times[size]) {
        break;
      }
      at = fill(at, child);
    }
    fill(at, size);
  }

  /** Moves an entry into the hole, and returns the hole that this leaves. */
  private int fill(int hole, int from) {
    times[hole] = times[from];
    owners[hole] = owners[from];
    return from;
  }
}
