package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.placewright.board.PartId;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;

/**
 * A job's parts and feeders, numbered. Each pocket of a tray counts as a fixed feeder of one part.
 */
public final class Supply {
  private final List<Feeder> feeders = new ArrayList<>();
  private final int[] partOfPlacement;
  private final int[] partOfFeeder;
  private final int[][] placementsOfPart;
  private final int[][] feedersOfPart;
  private final int[] firstSlots;
  private final boolean[] movable;
  private final boolean[] pocket;
  private final int[][] widths;

  Supply(Task task, Points points) {
    Machine machine = task.machine();
    Map<PartId, Integer> parts = new HashMap<>();
    partOfPlacement =
        task.placements().stream()
            .mapToInt(each -> parts.computeIfAbsent(each.part().id(), id -> parts.size()))
            .toArray();
    List<Integer> slots = new ArrayList<>();
    for (Feeder feeder : task.feeders()) {
      if (parts.containsKey(feeder.part())) {
        for (Source source : sources(task, feeder)) {
          feeders.add(feeder);
          slots.add(points.slot(source));
        }
      }
    }
    firstSlots = slots.stream().mapToInt(slot -> slot).toArray();
    partOfFeeder =
        feeders.stream().mapToInt(feeder -> parts.getOrDefault(feeder.part(), -1)).toArray();
    placementsOfPart = Groups.of(partOfPlacement, parts.size());
    feedersOfPart = Groups.of(partOfFeeder, parts.size());
    movable = new boolean[feeders.size()];
    pocket = new boolean[feeders.size()];
    widths = new int[feeders.size()][];
    for (int index = 0; index < feeders.size(); index++) {
      Feeder feeder = feeders.get(index);
      pocket[index] = points.bankOf(firstSlots[index]) < 0;
      movable[index] = !pocket[index] && !task.pinned().contains(feeder);
      widths[index] =
          machine.banks().stream().mapToInt(bank -> bank.slotsFor(feeder.tapeWidth())).toArray();
    }
  }

  public int feeders() {
    return firstSlots.length;
  }

  public int parts() {
    return placementsOfPart.length;
  }

  public int partOf(int placement) {
    return partOfPlacement[placement];
  }

  public int partIn(int feeder) {
    return partOfFeeder[feeder];
  }

  /** The caller must not change the array. */
  public int[] placementsOf(int part) {
    return placementsOfPart[part];
  }

  /** The caller must not change the array. */
  public int[] feedersOf(int part) {
    return feedersOfPart[part];
  }

  public boolean isMovable(int feeder) {
    return movable[feeder];
  }

  public boolean isPocket(int feeder) {
    return pocket[feeder];
  }

  /** The slots that a feeder takes in a bank. */
  public int width(int feeder, int bank) {
    return widths[feeder][bank];
  }

  int firstSlot(int feeder) {
    return firstSlots[feeder];
  }

  /** The feeder as the task gave it. */
  Feeder given(int feeder) {
    return feeders.get(feeder);
  }

  private static List<Source> sources(Task task, Feeder feeder) {
    return task.machine()
        .tray(feeder.bank())
        .map(
            tray ->
                IntStream.rangeClosed(1, tray.pockets().size())
                    .mapToObj(number -> new Source(tray.name(), number))
                    .filter(source -> !task.emptyPockets().contains(source))
                    .toList())
        .orElseGet(() -> List.of(Source.of(feeder)));
  }
}
