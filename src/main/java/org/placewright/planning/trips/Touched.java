package org.placewright.planning.trips;

/** A set of ledger entries that a move has changed, each with a few flags that say how. */
final class Touched {
  private final byte[] flags;
  private final int[] entries;
  private int count;

  Touched(int bound, int most) {
    flags = new byte[bound];
    entries = new int[most];
  }

  void add(int entry, int how) {
    if (flags[entry] == 0) {
      entries[count++] = entry;
    }
    flags[entry] |= (byte) how;
  }

  int count() {
    return count;
  }

  int entry(int index) {
    return entries[index];
  }

  int flags(int entry) {
    return flags[entry];
  }

  void clear() {
    while (count > 0) {
      flags[entries[--count]] = 0;
    }
  }
}
