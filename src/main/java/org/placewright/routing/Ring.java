package org.placewright.routing;

import java.util.Arrays;

/** A closed tour that changes by reversals and can take them back. */
final class Ring {
  private final int[] order;
  private final int[] position;
  private int[] journal = new int[64];
  private int logged;

  Ring(int[] tour) {
    order = tour.clone();
    position = new int[tour.length];
    for (int i = 0; i < tour.length; i++) {
      position[tour[i]] = i;
    }
  }

  int position(int node) {
    return position[node];
  }

  int next(int node, boolean forward) {
    int at = position[node];
    if (forward) {
      return order[at + 1 == order.length ? 0 : at + 1];
    }
    return order[at == 0 ? order.length - 1 : at - 1];
  }

  /** Whether {@code node} is on the way from {@code first} to {@code last}, ends included. */
  boolean between(int first, int node, int last, boolean forward) {
    int from = position[forward ? first : last];
    int to = position[forward ? last : first];
    int at = position[node];
    return from <= to ? at >= from && at <= to : at >= from || at <= to;
  }

  /** Reverses the path from {@code first} to {@code last} that leads away from {@code before}. */
  void reverse(int before, int first, int last) {
    boolean forward = next(before, true) == first;
    int from = position[forward ? first : last];
    int to = position[forward ? last : first];
    int length = to - from + (to < from ? order.length + 1 : 1);
    if (2 * length > order.length) {
      // Reversing the rest gives the same ring for less work.
      from = to + 1 == order.length ? 0 : to + 1;
      length = order.length - length;
    }
    if (logged == journal.length) {
      journal = Arrays.copyOf(journal, 2 * logged);
    }
    journal[logged++] = from;
    journal[logged++] = length;
    flip(from, length);
  }

  int mark() {
    return logged;
  }

  void undoTo(int mark) {
    while (logged > mark) {
      logged -= 2;
      flip(journal[logged], journal[logged + 1]);
    }
  }

  /** Makes the present tour mark 0. */
  void commit() {
    logged = 0;
  }

  /** The tour, from node 0. */
  int[] toArray() {
    int[] tour = new int[order.length];
    int tail = order.length - position[0];
    System.arraycopy(order, position[0], tour, 0, tail);
    System.arraycopy(order, 0, tour, tail, position[0]);
    return tour;
  }

  private void flip(int from, int length) {
    int i = from;
    int j = (from + length - 1) % order.length;
    for (int swaps = length / 2; swaps > 0; swaps--) {
      int a = order[i];
      int b = order[j];
      order[i] = b;
      position[b] = i;
      order[j] = a;
      position[a] = j;
      i = i + 1 == order.length ? 0 : i + 1;
      j = j == 0 ? order.length - 1 : j - 1;
    }
  }
}
