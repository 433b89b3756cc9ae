package org.placewright.planning.trips;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;

/** The ticks that the machine stands, advances a feeder or turns a part. */
public final class Dwells {
  private static final int MOST_TRIPS_BACK = 4;

  public final int pick;
  public final int place;
  final int inspect;

  /** No leg between two picks is shorter. */
  final int shortestPickLeg;

  /** Whether turning spindles, heavy parts or slow feeders can cost more than single legs show. */
  final boolean delays;

  /**
   * How many earlier trips can hold a trip up, through a feeder that is still advancing or a
   * spindle still turning.
   */
  final int tripsBack;

  private final int[] advance;
  private final int[] turn;
  private final double[] speed;

  Dwells(Task task, Points points, Legs legs) {
    Machine machine = task.machine();
    Scale scale = legs.scale;
    pick = scale.ticks(machine.head().pickTime());
    place = scale.ticks(machine.head().placeTime());
    inspect = scale.ticks(machine.camera().map(Station::time).orElse(0.0));
    advance =
        IntStream.range(0, points.count())
            .map(points::bankOf)
            .map(bank -> bank < 0 ? 0 : scale.ticks(machine.banks().get(bank).advanceTime()))
            .toArray();
    turn =
        task.placements().stream()
            .mapToInt(each -> scale.ticks(machine.head().turnTime(0, each.rotation())))
            .toArray();
    speed = task.placements().stream().mapToDouble(each -> each.part().speed()).toArray();
    boolean turns = Arrays.stream(turn).anyMatch(ticks -> ticks > 0);

    int away = inspect + place + 2 * shortestCrossing(machine, points, legs);
    int slowestFeeder = Arrays.stream(advance).max().orElse(0);
    int outlasting = slowestFeeder - away;
    int byFeeders = outlasting <= 0 ? 0 : 1 + outlasting / Math.max(1, away + pick);
    tripsBack = Math.min(MOST_TRIPS_BACK, Math.max(byFeeders, turns ? 1 : 0));
    Head head = machine.head();
    int indexing = scale.ticks(head.indexTime());
    shortestPickLeg = head.gangPick() ? -pick : indexing;
    // Can a feeder be needed again, not by the very next pick, before it has advanced?
    int sidestep =
        head.gangPick() ? legs.between(points.camera, 0, points.camera, 1) : pick + 2 * indexing;
    delays =
        tripsBack > 0
            || (head.spindles() > 2 && slowestFeeder > sidestep)
            || Arrays.stream(speed).anyMatch(share -> share < 1);
  }

  public int advance(int slot) {
    return advance[slot];
  }

  /** Between a placement's angle and zero, either way. */
  int turn(int placement) {
    return turn[placement];
  }

  double speed(int placement) {
    return speed[placement];
  }

  /** The least ticks between any bank and any site, going by y alone. */
  private static int shortestCrossing(Machine machine, Points points, Legs legs) {
    Axis tableY = machine.table().body().y();
    double least = Double.POSITIVE_INFINITY;
    for (Bank bank : machine.banks()) {
      for (int site = 0; site < points.start; site++) {
        double dy = points.position(site).y() - bank.firstSlot().y();
        least = Math.min(least, Math.max(0, Math.max(dy + tableY.min(), -dy - tableY.max())));
      }
    }
    return legs.scale.ticks(machine.gantryTime(0, Math.min(least, Float.MAX_VALUE), 1));
  }
}
