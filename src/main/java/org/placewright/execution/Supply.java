package org.placewright.execution;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Tray;

/** The count of one reel or tray. */
final class Supply {
  private final Feeder feeder;
  private final List<Point> pockets;
  private final BitSet emptyPockets = new BitSet();
  private final BitSet plannedPockets = new BitSet();
  private final int full;
  private int left;
  private int perBoard;
  private long taken;
  private long used;
  private int refills;
  private int missesInARow;
  private int rejectsInARow;
  private boolean faulty;

  Supply(Feeder feeder, Machine machine, Stock stock) {
    this.feeder = feeder;
    Optional<Tray> tray = machine.tray(feeder.bank());
    pockets = tray.map(Tray::pockets).orElse(List.of());
    full = tray.isPresent() ? pockets.size() : stock.full();
    left = tray.isPresent() ? pockets.size() : stock.start();
  }

  Feeder feeder() {
    return feeder;
  }

  /** As an operator would look for it. */
  String name() {
    String place = isTray() ? "tray " + feeder.bank() : feeder.bank() + " slot " + feeder.slot();
    return place + " (" + feeder.part() + ")";
  }

  boolean isTray() {
    return !pockets.isEmpty();
  }

  boolean isEmpty() {
    return left == 0;
  }

  boolean isAvailable() {
    return left > 0 && !faulty;
  }

  boolean offers(int slot) {
    return isAvailable() && !emptyPockets.get(slot);
  }

  /** Notes one of the plan's picks. */
  void plan(int slot) {
    perBoard++;
    plannedPockets.set(slot);
  }

  /** The reachable slot or full pocket nearest to a point, sparing the plan's pockets; or 0. */
  int bestSlot(Point near, IntPredicate reachable) {
    if (!isTray()) {
      return reachable.test(feeder.slot()) ? feeder.slot() : 0;
    }
    return IntStream.rangeClosed(1, pockets.size())
        .filter(pocket -> !emptyPockets.get(pocket) && reachable.test(pocket))
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(plannedPockets::get)
                .thenComparingDouble(pocket -> pockets.get(pocket - 1).distanceTo(near)))
        .orElse(0);
  }

  /** Every attempt costs a part, whether or not it comes up. */
  void take(int slot) {
    taken++;
    remove(slot);
  }

  void remove(int slot) {
    if (isTray()) {
      emptyPockets.set(slot);
      left = pockets.size() - emptyPockets.cardinality();
    } else if (left != Integer.MAX_VALUE) {
      left--;
    }
  }

  /** A stuck feeder presented nothing, so it has lost nothing. */
  void putBack(int slot) {
    taken--;
    emptyPockets.clear(slot);
    if (left != Integer.MAX_VALUE) {
      left++;
    }
  }

  void countUsed() {
    used++;
    rejectsInARow = 0;
  }

  /** Returns the failed picks in a row. */
  int countPick(boolean cameUp) {
    missesInARow = cameUp ? 0 : missesInARow + 1;
    return missesInARow;
  }

  /** Returns the parts lost or rejected since one was last placed. */
  int countReject() {
    return ++rejectsInARow;
  }

  void giveUp() {
    faulty = true;
  }

  /** Without a count, a reel that was merely stuck keeps its own. A tray is always filled whole. */
  void refill(OptionalInt count) {
    refills += left == 0 ? 1 : 0;
    if (isTray()) {
      emptyPockets.clear();
      left = full;
    } else {
      left = count.orElse(faulty && left > 0 ? left : full);
    }
    faulty = false;
    missesInARow = 0;
    rejectsInARow = 0;
  }

  void newBatch() {
    taken = 0;
    used = 0;
    refills = 0;
  }

  FeederStatus status(int onHead, double secondsPerBoard) {
    boolean counted = left != Integer.MAX_VALUE;
    long wasted = Math.max(0, taken - used - onHead);
    // The hundred keeps one early mispick from halving the forecast.
    double partsPerBoard = perBoard * (1 + wasted / (used + 100.0));
    return new FeederStatus(
        feeder,
        counted ? OptionalInt.of(left) : OptionalInt.empty(),
        perBoard,
        used,
        wasted,
        refills,
        isAvailable(),
        counted && perBoard > 0
            ? OptionalDouble.of(left / partsPerBoard * secondsPerBoard)
            : OptionalDouble.empty());
  }
}
