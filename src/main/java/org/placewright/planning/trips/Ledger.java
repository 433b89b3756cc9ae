package org.placewright.planning.trips;

import java.util.Arrays;

/**
 * All changing numbers of a draft in one array, so that any move can be undone and a copy is cheap.
 */
final class Ledger {
  final int[] values;

  private int[] journal = new int[1024];
  private int written;

  Ledger(int size) {
    values = new int[size];
  }

  void set(int index, int value) {
    if (written == journal.length) {
      journal = Arrays.copyOf(journal, 2 * written);
    }
    journal[written] = index;
    journal[written + 1] = values[index];
    written += 2;
    values[index] = value;
  }

  void keep() {
    written = 0;
  }

  void undo() {
    for (int entry = written - 2; entry >= 0; entry -= 2) {
      values[journal[entry]] = journal[entry + 1];
    }
    written = 0;
  }
}
