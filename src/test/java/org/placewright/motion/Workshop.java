package org.placewright.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.board.Side;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.Station;

/** A small job in round numbers, with every piece open to change before it is timed. */
final class Workshop {
  static final Part CHIP = Part.plain("10k", "0603", "small", 8);
  static final Part COIL = new Part(new PartId("4u7", "L1210"), "small", 12, 3, 4, 3, 1);

  /** The arm makes 100 mm/s, from home at the first slot. */
  Gantry gantry =
      new Gantry(
          new Body(Axis.ofSpeed(100), new Axis(100, Double.POSITIVE_INFINITY, 0, 300)),
          Point.ZERO,
          0);

  Head head = head(Head.Kind.INLINE, true, Optional.empty(), 0);
  Bank bank = bank(0, Body.FIXED);
  UnaryOperator<MachineBuilder> extras = builder -> builder;
  final List<Placement> sites =
      new ArrayList<>(
          List.of(
              new Placement("R1", CHIP, new Point(0, 100), 0),
              new Placement("L1", COIL, new Point(10, 100), 90)));
  final List<Placement> removals = new ArrayList<>();
  final List<Precedence> order = new ArrayList<>();
  final List<Feeder> feeders =
      new ArrayList<>(
          List.of(new Feeder(CHIP.id(), "front", 1, 8), new Feeder(COIL.id(), "front", 2, 12)));
  final List<String> nozzles = new ArrayList<>(List.of("small", "small"));

  /**
   * Both spindles are 10 mm apart, like the feeders and the sites: out, back, and no other move.
   */
  final List<Action> actions =
      new ArrayList<>(
          List.of(
              Action.pick(1, "R1", "front", 1),
              Action.pick(2, "L1", "front", 2),
              Action.place(2, "L1"),
              Action.place(1, "R1"),
              Action.PARK));

  static Head head(Head.Kind kind, boolean gang, Optional<Axis> rotation, double clearance) {
    boolean inline = kind == Head.Kind.INLINE;
    List<Point> offsets = List.of(Point.ZERO, new Point(inline ? 10 : 0, 0));
    return new Head(kind, offsets, inline ? 0 : 0.7, gang, 0.25, 0.5, rotation, clearance);
  }

  static Bank bank(double advanceTime, Body body) {
    return new Bank("front", Point.ZERO, 10, 6, 8, advanceTime, body);
  }

  static Optional<Station> station(double x, double y, double seconds) {
    return Optional.of(new Station(new Point(x, y), seconds));
  }

  /** Makes L1 a second chip from the first feeder. */
  void pickTwiceFrom(String source, int secondSlot) {
    sites.set(1, new Placement("L1", CHIP, new Point(10, 100), 0));
    feeders.clear();
    feeders.add(new Feeder(CHIP.id(), source, 1, 8));
    actions.set(0, Action.pick(1, "R1", source, 1));
    actions.set(1, Action.pick(2, "L1", source, secondSlot));
  }

  void makeCoilHeavy() {
    sites.set(
        1,
        new Placement(
            "L1", new Part(COIL.id(), "small", 12, 3, 4, 3, 0.5), new Point(10, 100), 90));
  }

  Plan plan() {
    return Scheduler.greedy(machine(), board(), new Sequence(new Setup(feeders, nozzles), actions));
  }

  /** The job as it is now, with the steps of another plan. */
  Plan with(List<Step> steps) {
    return new Plan(machine(), board(), new Setup(feeders, nozzles), steps);
  }

  private Machine machine() {
    return extras.apply(Machine.builder("workshop", gantry, head).banks(List.of(bank))).build();
  }

  private Board board() {
    return new Board("board", Side.TOP, sites, removals, order, List.of());
  }
}
