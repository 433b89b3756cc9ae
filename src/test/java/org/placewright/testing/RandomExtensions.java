package org.placewright.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Axis;
import org.placewright.machine.Feeder;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.Metric;
import org.placewright.machine.Tray;

/** Adds each extension of the machine model to a job with even odds. */
final class RandomExtensions {
  private RandomExtensions() {}

  static RandomJobs.Job addTo(RandomJobs.Job job, Random random) {
    Board board = board(job.board(), random);
    Machine plain = job.machine();
    Gantry gantry = plain.gantry();
    MachineBuilder machine =
        plain.toBuilder()
            .metric(Metric.values()[random.nextInt(Metric.values().length)])
            .gantry(new Gantry(gantry.body(), gantry.home(), random.nextBoolean() ? 0.02 : 0))
            .head(head(plain.head(), random))
            .feedersPerPart(1 + random.nextInt(2));
    if (random.nextBoolean()) {
      int small = 1 + random.nextInt(plain.head().spindles());
      machine.nozzleStock(new TreeMap<>(Map.of("small", small, "medium", 2, "large", 1)));
    }
    List<Feeder> fixed = new ArrayList<>();
    List<Part> parts = board.parts();
    if (!parts.isEmpty() && random.nextBoolean()) {
      String bank = plain.banks().get(0).name();
      fixed.add(
          new Feeder(parts.get(0).id(), bank, 3 + random.nextInt(8), parts.get(0).tapeWidth()));
      fixed.add(new Feeder(new PartId("spare", "P1"), bank, 18, 12));
    }
    if (parts.size() > 1 && random.nextBoolean()) {
      Part part = parts.get(parts.size() - 1);
      machine.trays(List.of(tray(board, part)));
      fixed.add(new Feeder(part.id(), "tray", 1, part.tapeWidth()));
    }
    return new RandomJobs.Job(board, machine.feeders(fixed).build());
  }

  private static Board board(Board plain, Random random) {
    boolean heavy = random.nextBoolean();
    List<Placement> sites =
        plain.placements().stream().map(site -> heavy ? slowedIfLarge(site) : site).toList();
    List<Precedence> order = new ArrayList<>();
    int rules = random.nextBoolean() ? (sites.size() + 3) / 5 : 0;
    for (int i = 0; i < rules; i++) {
      int first = random.nextInt(sites.size() - 1);
      int second = first + 1 + random.nextInt(sites.size() - first - 1);
      order.add(new Precedence(sites.get(second).ref(), sites.get(first).ref()));
    }
    return new Board(plain.name(), plain.side(), sites, List.of(), order, List.of());
  }

  private static Placement slowedIfLarge(Placement site) {
    Part part = site.part();
    double speed = part.length() > 6 ? 0.5 : part.length() > 2 ? 0.8 : 1;
    Part slowed =
        new Part(
            part.id(),
            part.nozzle(),
            part.tapeWidth(),
            part.height(),
            part.length(),
            part.width(),
            speed);
    return new Placement(site.ref(), slowed, site.position(), site.rotation());
  }

  private static Head head(Head plain, Random random) {
    return new Head(
        plain.kind(),
        plain.offsets(),
        plain.indexTime(),
        plain.gangPick(),
        plain.pickTime(),
        plain.placeTime(),
        random.nextBoolean() ? Optional.of(Axis.ofSpeed(400)) : Optional.empty(),
        random.nextBoolean() ? 4 : 0);
  }

  private static Tray tray(Board board, Part part) {
    int needed = (int) board.placements().stream().filter(site -> site.part().equals(part)).count();
    return new Tray(
        "tray",
        IntStream.rangeClosed(0, needed)
            .mapToObj(i -> new Point(540 + 8 * (i % 20), 150 + 8 * (i / 20 % 25)))
            .toList());
  }
}
