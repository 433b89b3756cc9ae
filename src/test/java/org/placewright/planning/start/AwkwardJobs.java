package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.machine.Table;
import org.placewright.machine.Tray;
import org.placewright.support.BadInputException;
import org.placewright.testing.RandomJobs;

/** Jobs on which reach, scarce nozzles and order rules all get in each other's way. */
final class AwkwardJobs {
  private AwkwardJobs() {}

  /** A wide head on a short gantry: the outer spindles miss sites, slots and the changer. */
  static RandomJobs.Job of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Machine inline = RandomJobs.machine(RandomJobs.Kind.INLINE);
    Axis x = new Axis(1000, 10_000, 0, 200);
    Gantry gantry = new Gantry(new Body(x, Axis.ofSpeed(1000)), new Point(50, 50), 0);
    Board board = RandomJobs.board(seed, 1 + random.nextInt(50), 1 + random.nextInt(12));
    PartId loose = board.placements().get(0).part().id();
    List<Point> pockets = IntStream.range(0, 8).mapToObj(i -> new Point(45 * i, 30)).toList();
    Map<String, Integer> stock = new TreeMap<>();
    List.of("small", "medium", "large").forEach(nozzle -> stock.put(nozzle, random.nextInt(1, 4)));
    Optional<Station> changer = Optional.of(new Station(new Point(random.nextInt(350), 300), 1));
    Machine machine =
        Machine.builder("awkward", gantry, inline.head())
            .banks(List.of(new Bank("front", Point.ZERO, 15, 28, 8, 0.1, Body.FIXED)))
            .trays(List.of(new Tray("strip", pockets)))
            .feeders(random.nextBoolean() ? List.of(new Feeder(loose, "strip", 1, 8)) : List.of())
            .table(new Table(new Point(random.nextInt(40, 150), 100), Body.FIXED))
            .changer(changer.filter(any -> random.nextInt(3) > 0))
            .nozzleStock(stock)
            .build();
    return new RandomJobs.Job(withRules(board, random), machine);
  }

  /** Whether the board can run at all; some of these jobs cannot. */
  static boolean isPossible(RandomJobs.Job job) {
    try {
      return FeederLayout.fits(job.board(), job.machine());
    } catch (BadInputException refused) {
      return false;
    }
  }

  private static Board withRules(Board board, SplittableRandom random) {
    List<Placement> all = board.placements();
    List<Precedence> rules = new ArrayList<>();
    int oneIn = random.nextInt(1, 20);
    for (int i = 1; i < all.size(); i++) {
      if (random.nextInt(oneIn) == 0) {
        rules.add(new Precedence(all.get(i).ref(), all.get(random.nextInt(i)).ref()));
      }
    }
    return new Board(board.name(), board.side(), all, List.of(), rules, List.of());
  }
}
