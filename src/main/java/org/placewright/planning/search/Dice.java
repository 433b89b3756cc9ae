package org.placewright.planning.search;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A small, fast random source (SplitMix64) whose bounded draws need no division. */
final class Dice {
  private static final int PATIENCE_BITS = 12;
  private static final double[] PATIENCE =
      IntStream.range(0, 1 << PATIENCE_BITS)
          .mapToDouble(index -> -StrictMath.log((index + 0.5) / (1 << PATIENCE_BITS)))
          .toArray();

  private long state;

  Dice(long seed) {
    state = seed;
  }

  /** An independent source, for another search. */
  Dice split() {
    return new Dice(next());
  }

  /** From 0 up to, but not including, the bound. */
  int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  int among(int[] choices) {
    return choices[below(choices.length)];
  }

  /** A choice that favours the front of the list. */
  int amongFirst(int[] choices) {
    long bits = next();
    return choices[(int) (((bits >>> 48) * (bits & 0xFFFF) * choices.length) >>> 32)];
  }

  boolean flip() {
    return next() < 0;
  }

  int sign() {
    return flip() ? 1 : -1;
  }

  /** Exponentially distributed with mean 1: how many temperatures worse a move may be. */
  double patience() {
    return PATIENCE[(int) (next() >>> (Long.SIZE - PATIENCE_BITS))];
  }

  void shuffle(List<?> list) {
    for (int index = list.size() - 1; index > 0; index--) {
      Collections.swap(list, index, below(index + 1));
    }
  }

  private long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
