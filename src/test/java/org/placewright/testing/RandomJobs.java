package org.placewright.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.machine.Table;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;

/** Seeded boards, machines and plans for tests and benchmarks. */
public final class RandomJobs {
  /** The classes of machine. */
  public enum Kind {
    /** Two spindles, a camera and slow feeders. */
    DESKTOP,
    /** Six spindles in a row that pick together. */
    INLINE,
    /** A twelve-spindle revolver between two fixed banks. */
    REVOLVER,
    /** A twelve-spindle revolver and a moving magazine, at constant speeds. */
    MAGAZINE,
    /** One spindle; arm, rack and table all move at constant speeds. */
    SEQUENTIAL
  }

  /** A board and a machine that can build it. */
  public record Job(Board board, Machine machine) {
    /** A valid but unoptimised order, timed greedily. */
    public Plan plan(long seed) {
      return Scheduler.greedy(machine, board, sequence(seed));
    }

    public Sequence sequence(long seed) {
      return RandomSequence.of(board, machine, new Random(seed));
    }
  }

  private static final List<String> NOZZLES = List.of("small", "medium", "large");

  private RandomJobs() {}

  /** A typical machine of the class, with no model extension. */
  public static Machine machine(Kind kind) {
    return TypicalMachines.of(kind);
  }

  /** A board of 160 by 100 mm on which, as on real ones, a few small parts are most of the work. */
  public static Board board(long seed, int placements, int partTypes) {
    Random random = seeded(seed);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < partTypes; i++) {
      int size = i < 2 ? 0 : Math.max(0, random.nextInt(8) - 5);
      parts.add(
          new Part(
              new PartId("V" + i, "P" + size),
              NOZZLES.get(size),
              8 + 4 * size,
              0.5 + 1.5 * size,
              1 + 4 * size,
              0.5 + 3 * size,
              1));
    }
    List<Placement> sites = new ArrayList<>();
    for (int i = 0; i < placements; i++) {
      int type = i < partTypes ? i : (int) (partTypes * Math.pow(random.nextDouble(), 3));
      sites.add(
          new Placement("R" + (i + 1), parts.get(type), site(random), 90 * random.nextInt(4)));
    }
    return Board.of("random-" + seed, sites);
  }

  /** A board with up to 30 part types on the class's typical machine. */
  public static Job plain(long seed, Kind kind, int placements) {
    return new Job(board(seed, placements, Math.min(30, 1 + placements / 4)), machine(kind));
  }

  /** As above; the seed also chooses the class. */
  public static Job plain(long seed, int placements) {
    return plain(seed, Kind.values()[Math.floorMod(seed, Kind.values().length)], placements);
  }

  /**
   * A plain job with a random half of the extensions: other metrics, start delay, rotation,
   * clearance, heavy parts, order rules, a tray, fixed feeders, second feeders, limited nozzles.
   */
  public static Job extended(long seed, Kind kind, int placements) {
    return RandomExtensions.addTo(plain(seed, kind, placements), seeded(~seed));
  }

  public static Job extended(long seed, int placements) {
    return RandomExtensions.addTo(plain(seed, placements), seeded(~seed));
  }

  /** The job with a discard bin, and old parts to lift from its first few sites. */
  public static Job withRework(Job job, int removals) {
    Board board = job.board();
    Station bin = new Station(job.machine().table().origin().plus(new Point(-40, 0)), 0.2);
    return new Job(
        new Board(
            board.name(),
            board.side(),
            board.placements(),
            board.placements().subList(0, removals),
            board.order(),
            board.fiducials()),
        job.machine().toBuilder().discard(Optional.of(bin)).build());
  }

  /** The machine with a finite acceleration on every axis of its gantry, banks and table. */
  public static Machine withAcceleration(Machine machine) {
    Gantry gantry = machine.gantry();
    List<Bank> banks = new ArrayList<>();
    for (Bank bank : machine.banks()) {
      banks.add(
          new Bank(
              bank.name(),
              bank.firstSlot(),
              bank.pitch(),
              bank.slots(),
              bank.slotWidth(),
              bank.advanceTime(),
              ramped(bank.body())));
    }
    return machine.toBuilder()
        .gantry(new Gantry(ramped(gantry.body()), gantry.home(), gantry.startDelay()))
        .banks(banks)
        .table(new Table(machine.table().origin(), ramped(machine.table().body())))
        .build();
  }

  private static Body ramped(Body body) {
    return new Body(ramped(body.x(), 0.1), ramped(body.y(), 0.15));
  }

  private static Axis ramped(Axis axis, double secondsToFullSpeed) {
    return axis.moves()
        ? new Axis(axis.speed(), axis.speed() / secondsToFullSpeed, axis.min(), axis.max())
        : axis;
  }

  private static Point site(Random random) {
    return new Point(random.nextInt(16_000) / 100.0, random.nextInt(10_000) / 100.0);
  }

  /** Neighbouring seeds would otherwise begin with nearly the same numbers. */
  private static Random seeded(long seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L >>> 8);
  }
}
