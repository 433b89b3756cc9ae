package org.placewright.simulation;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** What is due on the shop floor, outside the machines. Entries of one moment keep their order. */
final class Calendar {
  private record Entry(double time, long number, Runnable action) {}

  private final Queue<Entry> entries =
      new PriorityQueue<>(Comparator.comparingDouble(Entry::time).thenComparingLong(Entry::number));
  private long made;
  private double now;
  private double next = Double.POSITIVE_INFINITY;

  /** The time of the entry that was last carried out. */
  double now() {
    return now;
  }

  /** Infinite when nothing is due. */
  double next() {
    return next;
  }

  void at(double time, Runnable action) {
    entries.add(new Entry(time, made++, action));
    next = Math.min(next, time);
  }

  void carryOutNext() {
    Entry entry = entries.remove();
    now = entry.time();
    next = entries.isEmpty() ? Double.POSITIVE_INFINITY : entries.element().time();
    entry.action().run();
  }
}
