package org.placewright.line.balance;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.placewright.board.Point;

/**
 * Moves work from slower machines to faster ones, by estimates that are scaled to planned times.
 */
final class Levelling {
  private static final int MOST_STEPS = 60;
  private static final double NOTHING = 1e-9;

  private final Split split;
  private final Abilities line;
  private final double[] scale;

  /** Works on this split; {@code scale} is each machine's planned time over its estimate. */
  Levelling(Split split, double[] scale) {
    this.split = split;
    this.scale = scale;
    line = split.line;
  }

  /** Never overdraws a machine. Returns the expected time of the slowest. */
  double level() {
    int steps = 0;
    while (steps < MOST_STEPS * split.machines() && relieveSlowest()) {
      steps++;
    }
    return IntStream.range(0, split.machines()).mapToDouble(this::seconds).max().orElseThrow();
  }

  private boolean relieveSlowest() {
    List<Integer> rising =
        IntStream.range(0, split.machines())
            .boxed()
            .sorted(Comparator.comparingDouble(this::seconds))
            .toList();
    int slowest = rising.get(rising.size() - 1);
    List<Integer> others = rising.subList(0, rising.size() - 1);
    return others.stream().anyMatch(to -> hand(slowest, to))
        || others.stream().anyMatch(to -> swapReels(slowest, to));
  }

  /** Hands over placements one by one, until either machine is at the line's common time. */
  private boolean hand(int from, int to) {
    double common = commonTime();
    boolean moved = false;
    for (int placement : handiestFirst(from, to)) {
      if (moved && (seconds(from) <= common || seconds(to) >= common)) {
        break;
      }
      if (split.owner(placement) == from) {
        moved |= keptIfBetter(from, () -> split.move(List.of(placement), to));
      }
    }
    return moved;
  }

  /** Where slots are full, a much-used reel can still change places with a little-used one. */
  private boolean swapReels(int from, int to) {
    List<List<Integer>> theirs = split.reels(to);
    double room = seconds(to) - seconds(from);
    if (-room < 0.02 * seconds(from)) {
      return false;
    }
    for (List<Integer> mine : split.reels(from)) {
      double freed = seconds(from, mine);
      double added = seconds(to, mine);
      for (List<Integer> other : theirs) {
        if (seconds(from, other) < freed
            && room + added - seconds(to, other) < 0
            && keptIfBetter(from, () -> split.move(mine, to) && split.move(other, from))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Better: this machine gains, and none that loses ends as slow as this one was. */
  private boolean keptIfBetter(int from, BooleanSupplier move) {
    double[] before = IntStream.range(0, split.machines()).mapToDouble(this::seconds).toArray();
    double limit = before[from] - NOTHING;
    boolean better =
        move.getAsBoolean()
            && split.overdraft() == 0
            && seconds(from) < limit
            && IntStream.range(0, before.length)
                .allMatch(m -> seconds(m) < Math.max(limit, before[m] + NOTHING));
    if (better) {
      split.keep();
    } else {
      split.undo();
    }
    return better;
  }

  /**
   * First those for which the receiver has the nozzle and the reel, then those of much-used parts;
   * within a part, those nearest the receiver's own work.
   */
  private List<Integer> handiestFirst(int from, int to) {
    Point own = centre(from);
    Point theirs = centre(to);
    ToDoubleFunction<Integer> side =
        i -> line.site(i).position().distanceTo(theirs) - line.site(i).position().distanceTo(own);
    return split.share(from).stream()
        .filter(placement -> line.can(to, placement))
        .sorted(
            Comparator.comparing((Integer i) -> !split.wears(to, i))
                .thenComparingInt(
                    i -> split.partCount(to, i) > 0 ? Integer.MIN_VALUE : -split.partCount(from, i))
                .thenComparingInt(i -> split.partCount(to, i) > 0 ? 0 : line.partOf[i])
                .thenComparingDouble(side))
        .toList();
  }

  private Point centre(int machine) {
    List<Integer> share = split.share(machine);
    return share.isEmpty()
        ? Point.ZERO
        : Point.mean(share.stream().map(i -> line.site(i).position()).toList());
  }

  /** The mean of the machines' times, each weighted by how many parts it places in a second. */
  private double commonTime() {
    double parts = 0;
    double rate = 0;
    for (int machine = 0; machine < split.machines(); machine++) {
      int count = split.share(machine).size();
      parts += count;
      rate += count == 0 ? 0 : count / seconds(machine);
    }
    return parts / rate;
  }

  private double seconds(int machine) {
    return scale[machine] * split.seconds(machine);
  }

  private double seconds(int machine, List<Integer> placements) {
    double sum = 0;
    for (int placement : placements) {
      sum += line.seconds(machine, placement);
    }
    return scale[machine] * sum;
  }
}
