package org.placewright.planning.search;

import java.util.Arrays;
import java.util.Locale;
import org.placewright.planning.trips.Draft;

@SuppressWarnings("EnumOrdinal")
final class Stats {
  static final boolean ON = Boolean.getBoolean("stats");
  static final boolean LOG = Boolean.getBoolean("log");
  static final long[][] T = new long[40][4];

  static final boolean RATE = Boolean.getBoolean("rate");
  static long last;

  static void tick(long moves, Draft d) {
    if (RATE && moves % (1 << 19) == 0) {
      long t = java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      System.out.printf(Locale.ROOT, "%d(%.1f) ", (t - last) >> 19, d.seconds());
      last = t;
    }
  }

  static void note(Move m, long d, long ns) {
    long[] r = T[m.ordinal()];
    r[0]++;
    r[1] += ns;
    if (d < 0) {
      r[2]++;
      r[3] -= d;
    }
  }

  static void print() {
    if (ON) {
      for (Move m : Move.values()) {
        long[] r = T[m.ordinal()];
        if (r[0] > 0) {
          System.out.printf(
              Locale.ROOT,
              "%-32s n=%9d ns=%6d share_ms=%5d down=%.3f%% gain/us=%.2f%n",
              m,
              r[0],
              r[1] / r[0],
              r[1] / 1000000,
              100.0 * r[2] / r[0],
              1e3 * r[3] / r[1]);
        }
        Arrays.fill(r, 0);
      }
    }
  }
}
