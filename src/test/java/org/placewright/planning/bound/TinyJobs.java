package org.placewright.planning.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.Metric;
import org.placewright.machine.Station;
import org.placewright.machine.Table;
import org.placewright.machine.Tray;
import org.placewright.testing.RandomJobs;

/** Jobs small enough for brute force, on machines laid out with no regard for good sense. */
final class TinyJobs {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Random random;
  private final boolean moving;

  private TinyJobs(long seed, boolean moving) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L >>> 8);
    this.moving = moving;
  }

  /** With moving carriers there is no acceleration or delay, so that the motion LP is exact. */
  static RandomJobs.Job of(long seed, int placements, boolean moving) {
    return new TinyJobs(seed, moving).job(placements);
  }

  private RandomJobs.Job job(int placements) {
    List<Part> parts =
        List.of(
            Part.plain("a", "P", "small", 8),
            Part.plain("b", "P", oneIn(2) ? "small" : "large", 8));
    List<Placement> sites = new ArrayList<>();
    for (int i = 0; i < placements; i++) {
      sites.add(new Placement("R" + i, parts.get(i == 0 ? 0 : random.nextInt(2)), point(40), 0));
    }
    Body arm = new Body(armAxis(), armAxis());
    Gantry gantry = new Gantry(arm, point(100), !moving && oneIn(3) ? 0.1 : 0);
    Body rack = new Body(carrierAxis(), Axis.FIXED);
    MachineBuilder machine =
        Machine.builder("tiny", gantry, head())
            .metric(Metric.values()[random.nextInt(Metric.values().length)])
            .banks(List.of(new Bank("bank", point(100), 10, moving ? 2 : 3, 8, seconds(), rack)))
            .table(new Table(point(100), new Body(carrierAxis(), carrierAxis())))
            .camera(station(oneIn(4)))
            .changer(station(oneIn(2)))
            .feedersPerPart(oneIn(4) ? 2 : 1);
    if (oneIn(5)) {
      Point corner = point(100);
      machine.trays(List.of(new Tray("tray", List.of(corner, corner.plus(new Point(3, 0))))));
      machine.feeders(List.of(new Feeder(parts.get(0).id(), "tray", 1, 8)));
    }
    if (oneIn(6)) {
      machine.nozzleStock(Map.of("small", 1, "large", 1));
    }
    return new RandomJobs.Job(Board.of("tiny", sites), machine.build());
  }

  private Head head() {
    int spindles = oneIn(5) ? 1 : 2;
    boolean revolver = oneIn(3);
    double pitch = revolver ? 0 : oneIn(3) ? 13 : 10;
    return new Head(
        revolver ? Head.Kind.REVOLVER : Head.Kind.INLINE,
        IntStream.range(0, spindles).mapToObj(i -> new Point(i * pitch, 0)).toList(),
        revolver ? seconds() : 0,
        !revolver && oneIn(2),
        seconds(),
        seconds(),
        Optional.empty(),
        0);
  }

  private Axis armAxis() {
    return new Axis(50 + random.nextInt(100), moving || oneIn(2) ? NONE : 300, -NONE, NONE);
  }

  private Axis carrierAxis() {
    return moving && !oneIn(3) ? new Axis(20 + random.nextInt(100), NONE, -15, 15) : Axis.FIXED;
  }

  private Optional<Station> station(boolean present) {
    return present ? Optional.of(new Station(point(100), seconds())) : Optional.empty();
  }

  private Point point(int range) {
    return new Point(random.nextInt(range), random.nextInt(range));
  }

  private double seconds() {
    return random.nextInt(6) * 0.08;
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
