package org.placewright.bridge.virtual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;

/** One direction of a serial line, which keeps order but may damage, lose or hold up a line. */
final class Cable {
  private static final double LONGEST_DELAY = 2;

  private final Mishaps mishaps;
  private final SplittableRandom random;
  private final Deque<Transit> underWay = new ArrayDeque<>();

  private record Transit(double due, String bytes) {}

  Cable(Mishaps mishaps, SplittableRandom random) {
    this.mishaps = mishaps;
    this.random = random;
  }

  void put(String bytes, double now) {
    for (String line : bytes.split("(?<=\n)", -1)) {
      if (line.isEmpty() || random.nextDouble() < mishaps.drop()) {
        continue;
      }
      char[] characters = line.toCharArray();
      if (random.nextDouble() < mishaps.corrupt()) {
        int at = random.nextInt(characters.length);
        characters[at] = (char) (characters[at] ^ (1 << random.nextInt(7)));
      }
      double delay = random.nextDouble() < mishaps.delay() ? random.nextDouble(LONGEST_DELAY) : 0;
      double earliest = underWay.isEmpty() ? 0 : underWay.getLast().due();
      underWay.add(new Transit(Math.max(earliest, now + delay), new String(characters)));
    }
  }

  /** When the next line arrives; infinite if none is under way. */
  double nextArrival() {
    return underWay.isEmpty() ? Double.POSITIVE_INFINITY : underWay.getFirst().due();
  }

  String take(double now) {
    StringBuilder bytes = new StringBuilder();
    while (nextArrival() <= now) {
      bytes.append(underWay.removeFirst().bytes());
    }
    return bytes.toString();
  }
}
