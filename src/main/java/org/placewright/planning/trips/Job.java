package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;

/** A task as numbers. Immutable, and shared by all search threads. */
public final class Job {
  public final Task task;
  public final Points points;
  public final Legs legs;
  public final Stops stops;
  public final Dwells dwells;
  public final Supply supply;
  public final Rules rules;
  public final int placements;
  public final int spindles;
  public final boolean revolver;
  public final boolean inspects;

  private final List<String> nozzleNames = new ArrayList<>();
  private final Map<String, Integer> byRef = new HashMap<>();

  private final int[] nozzleOf;
  private final int[][] byNozzle;

  /**
   * Numbers a task.
   *
   * @param otherNozzles nozzles that the head may wear although no placement needs them
   * @param carrierShare 1 to count on moving banks and table, 0 to order as if they stood still
   */
  public Job(Task task, List<String> otherNozzles, double carrierShare) {
    this.task = task;

    Machine machine = task.machine();
    placements = task.placements().size();
    spindles = machine.head().spindles();
    revolver = machine.head().kind() == Head.Kind.REVOLVER;
    inspects = machine.camera().isPresent();
    points = new Points(task);
    legs = new Legs(task, points, carrierShare);
    stops = new Stops(machine, points);
    dwells = new Dwells(task, points, legs);
    supply = new Supply(task, points);
    task.placements().forEach(placement -> byRef.put(placement.ref(), byRef.size()));
    rules = new Rules(task.order(), byRef);
    task.placements().stream()
        .map(placement -> placement.part().nozzle())
        .distinct()
        .sorted()
        .forEach(this::register);
    nozzleOf =
        task.placements().stream()
            .mapToInt(placement -> register(placement.part().nozzle()))
            .toArray();
    byNozzle = Groups.of(nozzleOf, nozzleNames.size());
    otherNozzles.forEach(this::register);
    register("");
  }

  public int nozzleOf(int placement) {
    return nozzleOf[placement];
  }

  public int nozzleFor(int feeder) {
    return nozzleOf[supply.placementsOf(supply.partIn(feeder))[0]];
  }

  /** The nozzles that placements need have the numbers below this. */
  public int nozzlesNeeded() {
    return byNozzle.length;
  }

  /** The caller must not change the array. */
  public int[] placementsNeeding(int nozzle) {
    return byNozzle[nozzle];
  }

  public int bareNozzle() {
    return nozzle("");
  }

  /** How many spindles can wear this nozzle at once. */
  public int stock(int nozzle) {
    return nozzle == bareNozzle() ? spindles : task.machine().nozzlesAvailable(nozzleName(nozzle));
  }

  public int nozzle(String name) {
    return nozzleNames.indexOf(name);
  }

  String nozzleName(int nozzle) {
    return nozzleNames.get(nozzle);
  }

  /** -1 for a reference that is not part of this job. */
  int placement(String ref) {
    return byRef.getOrDefault(ref, -1);
  }

  private int register(String nozzle) {
    if (!nozzleNames.contains(nozzle)) {
      nozzleNames.add(nozzle);
    }
    return nozzle(nozzle);
  }
}
