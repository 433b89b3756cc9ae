package org.placewright.testing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.machine.Table;

/** One machine of each class, in round figures. */
final class TypicalMachines {
  private static final double STEADY = Double.POSITIVE_INFINITY;

  private TypicalMachines() {}

  static Machine of(RandomJobs.Kind kind) {
    return switch (kind) {
      case DESKTOP ->
          Machine.builder("desktop", gantry(450, 2500, 480), inline(2, 40, false, 0.45, 0.35))
              .banks(fixedBanks(36, 14, 12, 0.8, 460))
              .table(new Table(new Point(170, 190), Body.FIXED))
              .camera(station(250, 130, 0.4))
              .changer(station(460, 130, 3))
              .build();
      case INLINE ->
          Machine.builder("inline", gantry(1300, 16_000, 700), inline(6, 32, true, 0.08, 0.05))
              .banks(fixedBanks(56, 16, 8, 0.07, 700))
              .table(new Table(new Point(350, 90), Body.FIXED))
              .changer(station(420, 420, 1.5))
              .build();
      case REVOLVER ->
          Machine.builder("revolver", gantry(1800, 22_000, 480), revolver())
              .banks(fixedBanks(76, 10, 8, 0.08, 480))
              .table(new Table(new Point(300, 120), Body.FIXED))
              .changer(station(160, 90, 0.9))
              .build();
      case MAGAZINE ->
          Machine.builder("magazine", gantry(550, STEADY, 400), revolver())
              .banks(List.of(rack(420)))
              .table(new Table(new Point(300, 90), Body.FIXED))
              .changer(station(160, 90, 0.9))
              .build();
      case SEQUENTIAL ->
          Machine.builder("sequential", gantry(650, STEADY, 400), inline(1, 0, false, 0.07, 0.07))
              .banks(List.of(rack(320)))
              .table(
                  new Table(
                      new Point(300, 90),
                      new Body(new Axis(220, STEADY, -180, 180), new Axis(180, STEADY, -50, 50))))
              .changer(station(160, 90, 1.4))
              .build();
    };
  }

  private static Gantry gantry(double speed, double accel, double depth) {
    Body body = new Body(new Axis(speed, accel, -350, 1200), new Axis(speed, accel, 0, depth));
    return new Gantry(body, new Point(380, 45), 0);
  }

  private static Head inline(int spindles, double pitch, boolean gang, double pick, double place) {
    List<Point> offsets =
        IntStream.range(0, spindles).mapToObj(i -> new Point(i * pitch, 0)).toList();
    return new Head(Head.Kind.INLINE, offsets, 0, gang, pick, place, Optional.empty(), 0);
  }

  private static Head revolver() {
    List<Point> offsets = Collections.nCopies(12, Point.ZERO);
    return new Head(Head.Kind.REVOLVER, offsets, 0.05, false, 0.04, 0.04, Optional.empty(), 0);
  }

  private static List<Bank> fixedBanks(
      int slots, double pitch, double slotWidth, double advance, double rearY) {
    return List.of(
        new Bank("front", new Point(10, 0), pitch, slots, slotWidth, advance, Body.FIXED),
        new Bank("rear", new Point(10, rearY), pitch, slots, slotWidth, advance, Body.FIXED));
  }

  private static Bank rack(double speed) {
    Body body = new Body(new Axis(speed, STEADY, -700, 700), Axis.FIXED);
    return new Bank("rack", new Point(-340, 0), 10, 150, 8, 0.08, body);
  }

  private static Optional<Station> station(double x, double y, double seconds) {
    return Optional.of(new Station(new Point(x, y), seconds));
  }
}
