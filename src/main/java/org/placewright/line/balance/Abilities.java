package org.placewright.line.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Bank;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.planning.start.FeederLayout;
import org.placewright.support.BadInputException;

/** What each machine of a line can place and roughly how fast. Everything is numbered from 0. */
final class Abilities {
  /** A usual move between two feeders or two sites, in millimetres. */
  private static final double HOP = 15;

  final Board board;
  final List<Machine> machines;
  final int[] partOf;
  final int[] nozzleOf;
  final List<List<Integer>> byPart = new ArrayList<>();
  final int nozzles;

  /** By placement: those that must be on the same machine or a later one, and the reverse. */
  final List<List<Integer>> later = new ArrayList<>();

  final List<List<Integer>> earlier = new ArrayList<>();
  private final double[][] seconds;
  private final int[][] reelSlots;
  private final int[][] supplied;

  /** Refuses a board with a part that no machine can place. */
  Abilities(Board board, List<Machine> machines) {
    this.board = board;
    this.machines = machines;
    partOf = numbered(site -> site.part().id());
    nozzleOf = numbered(site -> site.part().nozzle());
    nozzles = Arrays.stream(nozzleOf).max().orElse(-1) + 1;
    for (int i = 0; i < placements(); i++) {
      if (partOf[i] == byPart.size()) {
        byPart.add(new ArrayList<>());
      }
      byPart.get(partOf[i]).add(i);
      later.add(new ArrayList<>());
      earlier.add(new ArrayList<>());
    }
    Map<Machine, double[]> known = new HashMap<>();
    seconds =
        machines.stream()
            .map(machine -> known.computeIfAbsent(machine, this::estimates))
            .toArray(double[][]::new);
    reelSlots = byMachineAndPart(Abilities::slotsFor);
    supplied = byMachineAndPart(Abilities::onMachineAlready);
    IntStream.range(0, placements()).forEach(this::checkSomeoneCan);
    addRules();
  }

  int placements() {
    return partOf.length;
  }

  Placement site(int placement) {
    return board.placements().get(placement);
  }

  boolean can(int machine, int placement) {
    return Double.isFinite(seconds[machine][placement]);
  }

  /** An estimate; infinite where the machine cannot. */
  double seconds(int machine, int placement) {
    return seconds[machine][placement];
  }

  /** The slots that a machine needs for this many placements of a part. */
  int slots(int machine, int part, int count) {
    return count <= supplied[machine][part] ? 0 : reelSlots[machine][part];
  }

  int freeSlots(int index) {
    Machine machine = machines.get(index);
    return machine.banks().stream().mapToInt(Bank::slots).sum()
        - machine.feeders().stream()
            .mapToInt(
                fixed ->
                    machine
                        .bank(fixed.bank())
                        .map(bank -> bank.slotsFor(fixed.tapeWidth()))
                        .orElse(0))
            .sum();
  }

  private int[] numbered(Function<Placement, Object> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    return board.placements().stream()
        .mapToInt(site -> numbers.computeIfAbsent(key.apply(site), any -> numbers.size()))
        .toArray();
  }

  private int[][] byMachineAndPart(BiFunction<Machine, Part, Integer> figure) {
    return machines.stream()
        .map(
            machine ->
                byPart.stream()
                    .mapToInt(all -> figure.apply(machine, site(all.get(0)).part()))
                    .toArray())
        .toArray(int[][]::new);
  }

  private static int slotsFor(Machine machine, Part part) {
    return machine.banks().stream()
        .mapToInt(bank -> bank.slotsFor(part.tapeWidth()))
        .min()
        .orElse(1);
  }

  /** How many of a part the fixed feeders give in a cycle. */
  private static int onMachineAlready(Machine machine, Part part) {
    long count =
        machine.feeders().stream()
            .filter(fixed -> fixed.part().equals(part.id()))
            .mapToLong(
                fixed ->
                    machine
                        .tray(fixed.bank())
                        .map(tray -> tray.pockets().size())
                        .orElse(Integer.MAX_VALUE))
            .sum();
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  private double[] estimates(Machine machine) {
    Map<List<Object>, Boolean> possible = new HashMap<>();
    double[] estimates = new double[placements()];
    for (int i = 0; i < estimates.length; i++) {
      Placement site = site(i);
      Point point = machine.table().origin().plus(site.position());
      List<Boolean> reaching =
          IntStream.rangeClosed(1, machine.head().spindles())
              .mapToObj(spindle -> machine.reaches(spindle, point, machine.table().body()))
              .toList();
      boolean can =
          possible.computeIfAbsent(
              List.of(site.part(), reaching), key -> refusal(machine, site).isEmpty());
      estimates[i] = can ? estimate(machine, site.part(), point) : Double.POSITIVE_INFINITY;
    }
    return estimates;
  }

  /** Dwells, a hop at either end, and a share of the way to the nearest bank and back. */
  private static double estimate(Machine machine, Part part, Point site) {
    Head head = machine.head();
    double hop = Math.max(head.indexTime(), machine.gantryTime(HOP, 0, part.speed()));
    double way =
        machine.banks().stream()
            .mapToDouble(
                bank -> machine.gantryTime(0, bank.firstSlot().y() - site.y(), part.speed()))
            .min()
            .orElse(hop);
    return head.pickTime()
        + head.placeTime()
        + machine.camera().map(camera -> camera.time() + hop).orElse(0.0)
        + 2 * hop
        + 2 * way / Math.max(1, machine.nozzlesAvailable(part.nozzle()));
  }

  private Optional<String> refusal(Machine machine, Placement site) {
    try {
      FeederLayout.initial(Board.of(board.name(), List.of(site)), machine);
      return Optional.empty();
    } catch (BadInputException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  private void checkSomeoneCan(int placement) {
    if (IntStream.range(0, machines.size()).noneMatch(machine -> can(machine, placement))) {
      throw new BadInputException(
          machines.stream()
              .flatMap(machine -> refusal(machine, site(placement)).stream())
              .distinct()
              .collect(
                  Collectors.joining(
                      " ",
                      "No machine of the line can place " + site(placement).ref() + ". ",
                      "")));
    }
  }

  /** A tall part that is down already hinders a nozzle whichever machine put it there. */
  private void addRules() {
    Map<String, Integer> index = new HashMap<>();
    board.placements().forEach(site -> index.put(site.ref(), index.size()));
    Set<Precedence> added = new HashSet<>();
    for (int machine = 0; machine < machines.size(); machine++) {
      for (Precedence rule : OrderRules.of(board, machines.get(machine))) {
        int before = Objects.requireNonNull(index.get(rule.before()));
        int after = Objects.requireNonNull(index.get(rule.after()));
        if (can(machine, before) && added.add(rule)) {
          later.get(before).add(after);
          earlier.get(after).add(before);
        }
      }
    }
  }
}
