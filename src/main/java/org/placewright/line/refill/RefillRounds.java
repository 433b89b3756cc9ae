package org.placewright.line.refill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.routing.latency.PeriodicLatency;

/**
 * Repeating rounds that keep a line fed. Each operator walks to and fro along their feeders, and
 * joins a new reel to any that would not last until they come by again.
 *
 * @param atLeast no fewer operators can do it, for the walking or for the work
 * @param hopeless indices of reels that are used up faster than they can be replaced
 */
public record RefillRounds(List<Round> rounds, int atLeast, List<Integer> hopeless) {
  /** A feeder at this many millimetres along the line, and the seconds that a full reel lasts. */
  public record Reel(double position, double lasts) {}

  /**
   * One operator's round.
   *
   * @param reels indices in line order
   * @param seconds there and back, with the mean share of refills
   * @param load the share of the operator's time that refills take
   */
  public record Round(List<Integer> reels, double seconds, double load) {}

  public RefillRounds {
    rounds = List.copyOf(rounds);
    hopeless = List.copyOf(hopeless);
  }

  /**
   * The periodic latency program finds the fewest operators for the walking. A round that the work
   * of refilling slows too much is then cut into the fewest stretches.
   */
  public static RefillRounds of(List<Reel> reels, double walkingSpeed, double refillTime) {
    Map<Boolean, List<Integer>> byHope =
        IntStream.range(0, reels.size())
            .boxed()
            .collect(Collectors.partitioningBy(i -> reels.get(i).lasts() > refillTime));
    List<Integer> served = byHope.getOrDefault(true, List.of());
    List<List<Integer>> walks =
        PeriodicLatency.fewestServers(
            served.stream()
                .map(reels::get)
                .map(
                    reel ->
                        new PeriodicLatency.Customer(
                            reel.position() / walkingSpeed, reel.lasts() - refillTime))
                .toList());
    Work work = new Work(reels, walkingSpeed, refillTime);
    List<Round> rounds = new ArrayList<>();
    walks.forEach(walk -> rounds.addAll(work.cut(walk.stream().map(served::get).toList())));
    return new RefillRounds(
        rounds,
        Math.max(walks.size(), (int) Math.ceil(work.load(served))),
        byHope.getOrDefault(false, List.of()));
  }

  private record Work(List<Reel> reels, double walkingSpeed, double refillTime) {
    List<Round> cut(List<Integer> walk) {
      List<Round> rounds = new ArrayList<>();
      int first = 0;
      for (int end = 1; end <= walk.size(); end++) {
        if (end == walk.size() || !keepsUp(walk.subList(first, end + 1))) {
          List<Integer> own = List.copyOf(walk.subList(first, end));
          double length = position(own.get(own.size() - 1)) - position(own.get(0));
          rounds.add(new Round(own, 2 * length / pace(own), load(own)));
          first = end;
        }
      }
      return rounds;
    }

    double load(List<Integer> own) {
      return own.stream().mapToDouble(reel -> refillTime / reels.get(reel).lasts()).sum();
    }

    private boolean keepsUp(List<Integer> own) {
      double pace = pace(own);
      double from = position(own.get(0));
      double to = position(own.get(own.size() - 1));
      return pace > 0
          && own.stream()
              .map(reels::get)
              .allMatch(
                  reel ->
                      2 * Math.max(reel.position() - from, to - reel.position()) / pace
                          <= reel.lasts() - refillTime);
    }

    private double pace(List<Integer> own) {
      return walkingSpeed * (1 - load(own));
    }

    private double position(int reel) {
      return reels.get(reel).position();
    }
  }
}
