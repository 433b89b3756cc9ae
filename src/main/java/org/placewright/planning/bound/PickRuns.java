package org.placewright.planning.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;

/** The least time spent at the feeders, tolls aside, under any set-up. */
final class PickRuns {
  private final Machine machine;
  private final LeastTimes times;
  private final boolean gangs;
  private final int parts;
  private final int trayParts;

  /** Counts of the parts that only reels can supply, each shared among its feeders, falling. */
  private final int[] feederLoads;

  /** The fewest pick steps. */
  private final int stops;

  /** The least gap between two pick steps at reels. */
  private final double hop;

  /** The least time between two picks from one reel. */
  private final double repeat;

  PickRuns(Board board, Machine machine, LeastTimes times) {
    this.machine = machine;
    this.times = times;
    parts = board.placements().size();
    Map<PartId, Integer> counts = new HashMap<>();
    board.placements().forEach(site -> counts.merge(site.part().id(), 1, Integer::sum));
    Map<PartId, Integer> fixedReels = new HashMap<>();
    int inTrays = 0;
    for (Feeder feeder : machine.feeders()) {
      if (machine.tray(feeder.bank()).isPresent()) {
        inTrays += Objects.requireNonNullElse(counts.remove(feeder.part()), 0);
      } else {
        fixedReels.merge(feeder.part(), 1, Integer::sum);
      }
    }
    trayParts = inTrays;
    int reels =
        Math.max(machine.feedersPerPart(), fixedReels.values().stream().reduce(1, Math::max));
    feederLoads =
        counts.values().stream()
            .sorted(Comparator.reverseOrder())
            .mapToInt(count -> (count + reels - 1) / reels)
            .toArray();
    int partners =
        machine.head().gangPick() && machine.head().kind() == Head.Kind.INLINE ? gangPartners() : 0;
    gangs = partners > 0;
    stops = fewestStops(partners, reels);
    repeat = leastRepeat(board);
    hop = Math.max(times.index(), Math.min(repeat, leastMove()));
  }

  double least(int runs) {
    double pickTime = machine.head().pickTime();
    int hops = Math.max(0, stops - runs);
    int reelHops = Math.max(0, hops - 2 * trayParts);
    int busiest = feederLoads.length == 0 ? 0 : feederLoads[0];
    int repeats = Math.max(0, busiest - runs);
    // Each other part can come between two picks from the busiest feeder only once.
    int backToBack = Math.max(0, repeats - (parts - busiest));
    double byStops =
        Math.max(stops, runs) * pickTime
            + reelHops * hop
            + (hops - reelHops) * times.index()
            + backToBack * (repeat - hop);
    return Math.max(byStops, busiest * pickTime + repeats * repeat);
  }

  /** How many other feeders can ever share a pick with one feeder. */
  private int gangPartners() {
    int most = 0;
    for (Bank bank : machine.banks()) {
      long aligned =
          times.spindleGaps().stream()
              .filter(gap -> Math.abs(gap.y()) < LeastTimes.SAME_PLACE)
              .filter(
                  gap ->
                      Math.abs(Math.IEEEremainder(gap.x(), bank.pitch())) < LeastTimes.SAME_PLACE)
              .count();
      most = Math.max(most, (int) aligned);
    }
    return most;
  }

  /**
   * Feeders that never share a pick need stops of their own. Take some greedily, busiest first; the
   * parts of feeders that are partners of none of them need further stops.
   */
  private int fewestStops(int partners, int reels) {
    int atOnce = Math.min(machine.head().spindles(), partners + 1);
    int fewest = (parts + atOnce - 1) / atOnce;
    int apart = 0;
    int rest = Arrays.stream(feederLoads).sum();
    for (int i = 0; i < feederLoads.length && (i == 0 || reels == 1); i += partners + 1) {
      apart += feederLoads[i];
      rest -= Arrays.stream(feederLoads, i, Math.min(feederLoads.length, i + partners + 1)).sum();
      fewest = Math.max(fewest, apart + (reels == 1 ? (rest + atOnce - 1) / atOnce : 0));
    }
    return fewest;
  }

  /** In rework, a feeder may advance while the head is lifting or discarding. */
  private double leastRepeat(Board board) {
    boolean advanceCounts = board.removals().isEmpty();
    return leastOverBanks(
        bank -> Math.max(advanceCounts ? bank.advanceTime() : 0, times.spindleSwap(bank.body())));
  }

  private double leastMove() {
    boolean twinSpindles =
        times.spindleGaps().stream()
            .anyMatch(gap -> gap.distanceTo(Point.ZERO) < 2 * LeastTimes.SAME_PLACE);
    return gangs && twinSpindles ? 0 : leastOverBanks(this::hopFrom);
  }

  /** The shortest way from a feeder of this bank to a different feeder under another spindle. */
  private double hopFrom(Bank bank) {
    double least = Double.POSITIVE_INFINITY;
    for (Bank other : machine.banks()) {
      if (!other.equals(bank)) {
        least = Math.min(least, times.between(times.region(bank), times.region(other)));
      }
    }
    DoubleBinaryOperator move = times.relativeTo(bank.body());
    for (Point gap : times.spindleGaps()) {
      for (int slots = 1; slots < bank.slots(); slots++) {
        double seconds = move.applyAsDouble(slots * bank.pitch() - gap.x(), gap.y());
        // Picks from different feeders with no move between them count as one gang pick.
        least = seconds == 0 && gangs ? least : Math.min(least, seconds);
      }
    }
    return least;
  }

  private double leastOverBanks(ToDoubleFunction<Bank> seconds) {
    return machine.banks().stream().mapToDouble(seconds).min().orElse(0);
  }
}
