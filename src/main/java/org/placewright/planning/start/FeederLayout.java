package org.placewright.planning.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.planning.start.tasks.PartSupply;
import org.placewright.planning.start.tasks.PermanentNozzles;
import org.placewright.planning.start.tasks.Reach;
import org.placewright.planning.start.tasks.Task;
import org.placewright.support.BadInputException;

/** Loads the banks as a careful person would, and refuses a board that the machine cannot run. */
public final class FeederLayout {
  private final Board board;
  private final Machine machine;
  private final SlotRow row;
  private final List<Feeder> fixed;

  /** For each part that needs a reel, most used first: the placements that the reel must serve. */
  private final List<List<Placement>> wanting = new ArrayList<>();

  private FeederLayout(Board board, Machine machine) {
    this.board = board;
    this.machine = machine;
    row = new SlotRow(machine, machine.camera().map(Station::at).orElseGet(this::boardCentre));
    Map<PartId, List<Placement>> byPart = PartSupply.byPart(board);
    fixed = machine.feeders().stream().filter(feeder -> byPart.containsKey(feeder.part())).toList();
    byPart.values().forEach(this::noteUnsupplied);
    wanting.sort(Comparator.comparingInt(placements -> -placements.size()));
  }

  /**
   * The fixed feeders that the board uses, and a reel for every part that they cannot supply: the
   * most used nearest the camera, or else the board.
   *
   * @throws TooFewSlotsException if the reels do not fit together
   * @throws BadInputException if the board cannot run on this machine for another reason
   */
  public static List<Feeder> initial(Board board, Machine machine) {
    Refusals.check(board, machine);
    return board.placements().isEmpty() ? List.of() : new FeederLayout(board, machine).choose();
  }

  /** Whether the reels fit together; every other refusal of {@link #initial} is still thrown. */
  public static boolean fits(Board board, Machine machine) {
    try {
      initial(board, machine);
      return true;
    } catch (TooFewSlotsException full) {
      return false;
    }
  }

  private List<Feeder> choose() {
    List<Feeder> feeders = load(placement -> Reach.placing(machine, placement));
    if (hasNozzles(feeders)) {
      return feeders;
    }
    // A reel lies where only a spindle with another nozzle reaches: settle the nozzles first.
    List<PermanentNozzles.Need> needs =
        board.placements().stream()
            .map(p -> new PermanentNozzles.Need(p.part().nozzle(), Reach.placing(machine, p)))
            .toList();
    return PermanentNozzles.meeting(machine, needs)
        .map(worn -> load(placement -> wearers(placement, worn)))
        .filter(this::hasNozzles)
        .orElseThrow(
            () ->
                Refusals.because(
                    "%s has spindles that cannot change nozzles, and no choice of nozzles lets"
                        + " them reach every feeder and site. Move the board or the fixed feeders"
                        + " toward the middle, or let parts share a nozzle.",
                    machine.name()));
  }

  private boolean hasNozzles(List<Feeder> feeders) {
    return Reach.changing(machine).cardinality() == machine.head().spindles()
        || PermanentNozzles.forTasks(machine, Task.of(board, machine, feeders)).isPresent();
  }

  private BitSet wearers(Placement placement, List<String> worn) {
    String nozzle = placement.part().nozzle();
    boolean spare = Collections.frequency(worn, nozzle) < machine.nozzlesAvailable(nozzle);
    BitSet wearers = spare ? Reach.changing(machine) : new BitSet();
    IntStream.rangeClosed(1, worn.size())
        .filter(spindle -> worn.get(spindle - 1).equals(nozzle))
        .forEach(wearers::set);
    return Reach.both(wearers, Reach.placing(machine, placement));
  }

  private List<Feeder> load(Function<Placement, BitSet> pickers) {
    List<List<Integer>> reels = new ArrayList<>();
    Map<List<Object>, List<Integer>> known = new HashMap<>();
    for (List<Placement> placements : wanting) {
      Part part = placements.get(0).part();
      Set<BitSet> sets = placements.stream().map(pickers).collect(Collectors.toSet());
      List<Integer> footprints =
          known.computeIfAbsent(
              List.of(part.tapeWidth(), sets), key -> row.footprints(part.tapeWidth(), sets));
      if (SlotPacking.narrowest(footprints) == 0) {
        throw noPlaceFor(part);
      }
      reels.add(footprints);
    }
    SlotPacking packing = new SlotPacking(row, reels);
    int[] slots = packing.pack().orElseThrow(() -> tooFewSlots(packing));
    List<Feeder> feeders = new ArrayList<>(fixed);
    for (int reel = 0; reel < slots.length; reel++) {
      feeders.add(row.feeder(wanting.get(reel).get(0).part(), slots[reel]));
    }
    return List.copyOf(feeders);
  }

  private void noteUnsupplied(List<Placement> placements) {
    PartSupply supply = new PartSupply(machine, placements, fixed);
    Set<String> supplied = supply.sourcesByRef().keySet();
    List<Placement> rest = placements.stream().filter(p -> !supplied.contains(p.ref())).toList();
    if (rest.isEmpty()) {
      return;
    }
    if (supply.reelCount() >= machine.feedersPerPart()) {
      throw Refusals.because(
          "No spindle of %s reaches both the fixed feeder of %s and the site of %s. Move that"
              + " feeder, or raise feeders-per-part.",
          machine.name(), rest.get(0).part().id(), rest.get(0).ref());
    }
    wanting.add(rest);
  }

  private BadInputException noPlaceFor(Part part) {
    List<Placement> placements = PartSupply.byPart(board).getOrDefault(part.id(), List.of());
    PartSupply supply = new PartSupply(machine, placements, fixed);
    if (supply.hasTray()) {
      return Refusals.because(
          "Too few tray pockets for %s: the board uses %d, %s has %d within reach, and no slot is"
              + " free for a reel. Add pockets or another tray.",
          part.id(), placements.size(), machine.name(), supply.pocketsInReach());
    }
    return Refusals.because(
        "%s has no place for the %.0f mm tape of %s (%s): no run of free slots within reach is"
            + " that wide. Free some fixed feeders, put the part in a tray, or leave it out.",
        machine.name(),
        part.tapeWidth(),
        part.id(),
        Refusals.some(placements.stream().map(Placement::ref).toList()));
  }

  private TooFewSlotsException tooFewSlots(SlotPacking packing) {
    int missing = packing.slotsMissing();
    int free = row.freeFrom(0);
    return new TooFewSlotsException(
        String.format(
            Locale.ROOT,
            "%d feeder %s missing: the board's %d reels need %d slots and %s has %d free%s. Place"
                + " the board in several passes, or share it among several machines.",
            missing,
            missing == 1 ? "slot is" : "slots are",
            wanting.size(),
            packing.slotsNeeded(),
            machine.name(),
            free,
            packing.slotsNeeded() > free ? "" : ", but in runs too short or out of reach"),
        missing);
  }

  private Point boardCentre() {
    return Point.mean(board.placements().stream().map(p -> Reach.site(machine, p)).toList());
  }
}
