package org.placewright.planning.trips;

/**
 * Where one trip keeps its numbers in the ledger. A trip is named by the start of its block, and a
 * stop (one spindle in one phase) by the start of its own few entries within that.
 */
final class Block {
  static final int NEXT_TRIP = 0;
  static final int PREVIOUS_TRIP = 1;
  static final int LAYOUT = 2;
  static final int LOAD = 3;
  static final int RANK = 4;

  /** Ticks that waits add inside the trip. */
  static final int DELAY = 5;

  /** Ticks that waits add on the way into the trip. */
  static final int WAIT = 6;

  static final int PICKS_END = 7;
  static final int PLACES_START = 8;
  static final int DURATION = 9;

  static final int POINT = 0;
  static final int SPINDLE = 1;
  static final int PREVIOUS_STOP = 2;
  static final int NEXT_STOP = 3;

  /** Ticks from the previous stop. */
  static final int LEG = 4;

  static final int TRIP = 5;

  private static final int FIELDS = 10;
  private static final int STOP_SIZE = 6;

  final int phases;
  final int size;

  private final int spindles;
  private final int phaseSize;
  private final int orders;

  Block(Job job) {
    spindles = job.spindles;
    phases = job.inspects ? 3 : 2;
    // The end marker needs the spindle past the last, which stands for the gantry.
    phaseSize = (spindles + 1) * STOP_SIZE;
    orders = FIELDS + phases * phaseSize;
    size = orders + (phases + 2) * spindles;
  }

  int stop(int trip, int phase, int spindle) {
    return trip + FIELDS + phase * phaseSize + spindle * STOP_SIZE;
  }

  int order(int trip, int phase) {
    return trip + orders + phase * spindles;
  }

  /** The tick, counted from the trip's start, at which a spindle begins to pick. */
  int pickStart(int trip, int spindle) {
    return order(trip, phases) + spindle;
  }

  /** Likewise the tick at which it has placed. */
  int placeEnd(int trip, int spindle) {
    return order(trip, phases + 1) + spindle;
  }
}
