package org.placewright.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.support.Budget;

/** The machines and boards of the thesis's chapter on motion control. */
final class ThesisJobs {
  /** A fixed order on a machine. */
  record Ordered(Machine machine, Board board, Sequence sequence) {
    Plan timed(Motion motion) {
      return Scheduler.schedule(
          machine, board, sequence, motion, Budget.ofIterations(100), note -> {});
    }

    /** How far greedy is above the optimum, in percent. */
    double greedyExcess() {
      return 100 * (timed(Motion.GREEDY).cycleTime() / timed(Motion.OPTIMAL).cycleTime() - 1);
    }
  }

  private static final int RACK_LENGTH = 3000;

  private ThesisJobs() {}

  /** Two parts from a rack four times slower than the arm. */
  static Ordered workedExample(Metric metric) {
    Part part = Part.plain("10k", "0603", "small", 8);
    List<Placement> sites =
        List.of(
            new Placement("R1", part, new Point(20, 1), 0),
            new Placement("R2", part, new Point(20, 2), 0));
    Bank rack = rack(20, 1, 1);
    return inBoardOrder(machine(metric, 4, rack, 1, 0), sites, Map.of(part.id(), 1));
  }

  /**
   * Random sites on a board of 1000 by 500, random feeders on a rack of 3000, a random order and an
   * arm of speed 1. The rack starts centred on the board, along its lower edge.
   */
  static Ordered random(
      Random random, Metric metric, int parts, int types, double rackSpeed, int capacity) {
    int[] slots = random.ints(1, RACK_LENGTH + 1).distinct().limit(types).toArray();
    Map<PartId, Integer> slotOf = new LinkedHashMap<>();
    List<Placement> sites = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      int type = random.nextInt(types);
      Part part = Part.plain("V" + type, "0603", "small", 8);
      slotOf.put(part.id(), slots[type]);
      Point position = new Point(1000 * random.nextDouble(), 500 * random.nextDouble());
      sites.add(new Placement("R" + i, part, position, 0));
    }
    Bank rack = rack(-1000, RACK_LENGTH, rackSpeed);
    return inBoardOrder(machine(metric, 1, rack, capacity, 0.8), sites, slotOf);
  }

  private static Bank rack(double firstX, int slots, double speed) {
    Body body = new Body(Axis.ofSpeed(speed), Axis.FIXED);
    return new Bank("rack", new Point(firstX, 0), 1, slots, 8, 0, body);
  }

  private static Machine machine(
      Metric metric, double armSpeed, Bank rack, int capacity, double dwell) {
    Gantry arm =
        new Gantry(new Body(Axis.ofSpeed(armSpeed), Axis.ofSpeed(armSpeed)), Point.ZERO, 0);
    List<Point> offsets = Collections.nCopies(capacity, Point.ZERO);
    Head head = new Head(Head.Kind.REVOLVER, offsets, 0, false, dwell, dwell, Optional.empty(), 0);
    return Machine.builder("thesis", arm, head).metric(metric).banks(List.of(rack)).build();
  }

  private static Ordered inBoardOrder(
      Machine machine, List<Placement> sites, Map<PartId, Integer> slotOf) {
    int capacity = machine.head().spindles();
    List<Action> actions = new ArrayList<>();
    for (int first = 0; first < sites.size(); first += capacity) {
      List<Placement> trip = sites.subList(first, Math.min(sites.size(), first + capacity));
      for (int i = 0; i < trip.size(); i++) {
        Placement site = trip.get(i);
        actions.add(Action.pick(i + 1, site.ref(), "rack", slotOf.get(site.part().id())));
      }
      for (int i = 0; i < trip.size(); i++) {
        actions.add(Action.place(i + 1, trip.get(i).ref()));
      }
    }
    actions.add(Action.PARK);
    List<Feeder> feeders = new ArrayList<>();
    slotOf.forEach((part, slot) -> feeders.add(new Feeder(part, "rack", slot, 8)));
    Setup setup = new Setup(feeders, Collections.nCopies(capacity, "small"));
    return new Ordered(machine, Board.of("thesis", sites), new Sequence(setup, actions));
  }
}
